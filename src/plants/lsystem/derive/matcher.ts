import type { Rng } from '../../core/random.ts';
import type { Word } from '../word.ts';
import { execute } from './bytecode.ts';
import type { CompiledRule, Successor } from './compile.ts';
import { addWork, type Derivation } from './derivation.ts';
import { findLeft, findRight, findValueOffsets } from './neighbours.ts';

/** Chooses successors for the modules of one word. Its tables are made when first needed. */
export class Matcher {
  private readonly derivation: Derivation;
  private readonly rng: Rng;
  private readonly codes: Uint8Array;
  private readonly length: number;
  private readonly values: Float64Array;
  private readonly registers: Float64Array;
  private readonly skipped: Uint8Array;
  private left: Int32Array | undefined;
  private readonly right: (Int32Array | undefined)[] = [undefined, undefined, undefined];
  private valueOffsets: Int32Array | undefined;
  private readonly alternatives: CompiledRule[] = [];

  constructor(derivation: Derivation, { codes, values }: Word) {
    this.derivation = derivation;
    this.rng = derivation.rng;
    this.codes = codes;
    this.length = codes.length | 0;
    this.values = values;
    this.registers = derivation.grammar.registers;
    this.skipped = derivation.grammar.skipped;
  }

  /**
   * Chooses as the plain rewriter does, and leaves the rule's parameters in the registers.
   * `offset` is where the module's own parameters start.
   */
  choose(first: CompiledRule, index: number, offset: number): Successor | undefined {
    for (let rule: CompiledRule | undefined = first; rule !== undefined; rule = rule.next) {
      if (!this.matches(rule, index, offset)) continue;
      if (rule.totalWeight === 0) return rule.successors[0];
      return rule.hasAlternatives ? this.sampleAll(rule, index, offset) : this.sample(rule);
    }
    return undefined;
  }

  private sample({ successors, totalWeight }: CompiledRule): Successor {
    const target = this.rng.next() * totalWeight;
    let chosen = 0;
    for (let sum = successors[0].probability; target >= sum && chosen < successors.length - 1;) {
      sum += successors[++chosen].probability;
    }
    return successors[chosen];
  }

  /** Samples from `first`, which matches, and the later stochastic rules that also do. */
  private sampleAll(first: CompiledRule, index: number, offset: number): Successor {
    const { alternatives } = this;
    let count = 0;
    let total = first.totalWeight;
    for (let rule = first.next; rule !== undefined; rule = rule.next) {
      if (rule.totalWeight === 0 || rule.hasContext !== first.hasContext) continue;
      if (!this.matches(rule, index, offset)) continue;
      alternatives[count++] = rule;
      const { successors } = rule;
      // One at a time, so that the sum is rounded as the plain rewriter's is.
      for (let item = 0; item < successors.length; item++) total += successors[item].probability;
    }
    const target = this.rng.next() * total;
    for (let rule = first, next = 0, sum = 0; ; rule = alternatives[next++]) {
      const { successors } = rule;
      for (let item = 0; item < successors.length; item++) {
        sum += successors[item].probability;
        if (target >= sum && (next < count || item < successors.length - 1)) continue;
        // Testing the later rules has overwritten this one's parameters.
        if (first.hasContext && successors[item].valueCount) this.bind(rule, index, offset);
        return successors[item];
      }
    }
  }

  private matches(rule: CompiledRule, index: number, offset: number): boolean {
    if (!this.bind(rule, index, offset)) return false;
    const { condition } = rule;
    if (condition === undefined) return true;
    addWork(this.derivation, condition.instructions.length);
    execute(condition, this.registers, this.rng);
    return Boolean(this.registers[condition.results[0]]);
  }

  /** Puts the parameters of a module and its context in the registers, if the context matches. */
  private bind(rule: CompiledRule, index: number, offset: number): boolean {
    if (rule.hasContext) {
      if (!rule.canMatchAdjacent) return this.search(rule, index, offset);
      const { codes } = this;
      const { context } = rule;
      // Most contexts stand right beside the module, or plainly do not, and need no table.
      for (let item = 0; item < context.length; item++) {
        const { code, distance } = context[item];
        const at = index + distance;
        if (at < 0 || at >= this.length) return false;
        const found = codes[at];
        if (found !== code) return this.skipped[found] === 1 && this.search(rule, index, offset);
      }
    }
    this.load(offset - rule.register, rule.parameters, 0);
    return true;
  }

  /** As `bind`, for a context that may lie beyond branches or ignored symbols. */
  private search(rule: CompiledRule, index: number, offset: number): boolean {
    const { codes, derivation } = this;
    const { context } = rule;
    for (let item = 0, at = index; item < context.length; item++) {
      const { code, arity, register, distance } = context[item];
      if (distance === 1) at = index;
      if (distance < 0) at = (this.left ??= findLeft(codes, derivation))[at];
      else {
        const kind = derivation.grammar.bracket[code];
        at = (this.right[kind + 1] ??= findRight(codes, derivation, kind))[at];
      }
      if (at < 0 || codes[at] !== code) return false;
      if (!arity) continue;
      this.valueOffsets ??= findValueOffsets(codes, derivation);
      this.load(this.valueOffsets[at], arity, register);
    }
    this.load(offset, rule.arity, rule.register);
    return true;
  }

  private load(offset: number, arity: number, register: number): void {
    for (let value = 0; value < arity; value++) {
      this.registers[register + value] = this.values[offset + value];
    }
  }
}
