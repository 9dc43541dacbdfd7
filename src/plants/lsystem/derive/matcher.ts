import type { Rng } from '../../core/random.ts';
import type { Word } from '../word.ts';
import { execute } from './bytecode.ts';
import type { Clause } from './clauses.ts';
import { findFirstValues, findLeft, findRight } from './neighbours.ts';
import type { Run } from './run.ts';
import type { Outcome } from './successor.ts';

/** Chooses outcomes for the modules of one word. Its tables are made when first needed. */
export class Matcher {
  private readonly run: Run;
  private readonly rng: Rng;
  private readonly codes: Uint8Array;
  private readonly length: number;
  private readonly values: Float64Array;
  private readonly registers: Float64Array;
  private readonly passed: Uint8Array;
  private left: Int32Array | undefined;
  private readonly right: (Int32Array | undefined)[] = [undefined, undefined, undefined];
  private firstValue: Int32Array | undefined;
  private readonly rivals: Clause[] = [];

  constructor(run: Run, { codes, values }: Word, registers: Float64Array) {
    this.run = run;
    this.rng = run.program.rng;
    this.codes = codes;
    this.length = codes.length | 0;
    this.values = values;
    this.registers = registers;
    this.passed = run.program.passed;
  }

  /**
   * Chooses as the plain rewriter does, and leaves the rule's parameters in the registers.
   * `offset` is where the module's own parameters start.
   */
  choose(first: Clause, index: number, offset: number): Outcome | undefined {
    for (let clause: Clause | undefined = first; clause !== undefined; clause = clause.next) {
      if (!this.fits(clause, index, offset)) continue;
      if (clause.total === 0) return clause.outcomes[0];
      return clause.hasRivals ? this.drawWithRivals(clause, index, offset) : this.draw(clause);
    }
    return undefined;
  }

  private draw({ outcomes, total }: Clause): Outcome {
    const dart = this.rng.next() * total;
    let winner = 0;
    for (let end = outcomes[0].probability; dart >= end && winner < outcomes.length - 1;) {
      end += outcomes[++winner].probability;
    }
    return outcomes[winner];
  }

  /** Draws lots among `first`, which fits, and the later clauses of its kind that also do. */
  private drawWithRivals(first: Clause, index: number, offset: number): Outcome {
    const { rivals } = this;
    let count = 0;
    let { total } = first;
    for (let clause = first.next; clause !== undefined; clause = clause.next) {
      if (clause.total === 0 || clause.inContext !== first.inContext) continue;
      if (!this.fits(clause, index, offset)) continue;
      rivals[count++] = clause;
      const { outcomes } = clause;
      // One at a time, so that the sum is rounded as the plain rewriter's is.
      for (let item = 0; item < outcomes.length; item++) total += outcomes[item].probability;
    }
    const dart = this.rng.next() * total;
    for (let clause = first, lot = 0, end = 0; ; clause = rivals[lot++]) {
      const { outcomes } = clause;
      for (let item = 0; item < outcomes.length; item++) {
        end += outcomes[item].probability;
        if (dart >= end && (lot < count || item < outcomes.length - 1)) continue;
        // Later clauses have written over the winner's parameters.
        if (first.inContext && outcomes[item].valueCount) this.bind(clause, index, offset);
        return outcomes[item];
      }
    }
  }

  private fits(clause: Clause, index: number, offset: number): boolean {
    if (!this.bind(clause, index, offset)) return false;
    const { condition } = clause;
    if (condition === undefined) return true;
    execute(condition, this.registers);
    return Boolean(this.registers[condition.results[0]]);
  }

  /** Puts the parameters of a module and its context in the registers, if the context matches. */
  private bind(clause: Clause, index: number, offset: number): boolean {
    if (clause.inContext) {
      if (!clause.isPlain) return this.search(clause, index, offset);
      const { codes } = this;
      const { context } = clause;
      // Most contexts stand right beside the module, or plainly do not, and need no table.
      for (let item = 0; item < context.length; item++) {
        const { code, distance } = context[item];
        const at = index + distance;
        if (at < 0 || at >= this.length) return false;
        const found = codes[at];
        if (found !== code) return this.passed[found] === 1 && this.search(clause, index, offset);
      }
    }
    this.load(offset - clause.register, clause.parameters, 0);
    return true;
  }

  /** As `bind`, for a context that may lie beyond branches or ignored symbols. */
  private search(clause: Clause, index: number, offset: number): boolean {
    const { codes, run } = this;
    const { context } = clause;
    for (let item = 0, at = index; item < context.length; item++) {
      const { code, arity, register, distance } = context[item];
      if (distance === 1) at = index;
      if (distance < 0) at = (this.left ??= findLeft(codes, run))[at];
      else {
        const kind = run.program.bracket[code];
        at = (this.right[kind + 1] ??= findRight(codes, run, kind))[at];
      }
      if (at < 0 || codes[at] !== code) return false;
      if (arity) this.load((this.firstValue ??= findFirstValues(codes, run))[at], arity, register);
    }
    this.load(offset, clause.arity, clause.register);
    return true;
  }

  private load(offset: number, arity: number, register: number): void {
    for (let value = 0; value < arity; value++) {
      this.registers[register + value] = this.values[offset + value];
    }
  }
}
