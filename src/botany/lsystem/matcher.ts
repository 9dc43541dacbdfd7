import { findFirstValues, findLeft, findRight } from './neighbours.ts';
import type { Production, Program } from './program.ts';
import type { Run } from './run.ts';
import type { Word } from './word.ts';

/** Chooses productions for the modules of one word. Its tables are made when first needed. */
export class Matcher {
  /** What `bind` found: the parameters of the left context, the predecessor and the right context. */
  readonly bound: Float64Array;
  private readonly run: Run;
  private readonly program: Program;
  private readonly codes: Uint8Array;
  private readonly values: Float64Array;
  private left: Int32Array | undefined;
  private readonly right: (Int32Array | undefined)[] = [undefined, undefined, undefined];
  private firstValue: Int32Array | undefined;
  private readonly lots: Production[] = [];
  /** The modules that the last context matched, left then right. */
  private readonly matched: Int32Array;

  constructor(run: Run, { codes, values }: Word) {
    const { program } = run;
    this.run = run;
    this.program = program;
    this.codes = codes;
    this.values = values;
    this.bound = new Float64Array(program.mostBound);
    this.matched = new Int32Array(program.mostBound);
  }

  /** As the plain rewriter chooses. `offset` is where the module's own parameters start. */
  choose(index: number, offset: number): Production | undefined {
    const { lots } = this;
    const productions = this.program.productions[this.codes[index]];
    let count = 0;
    let total = 0;
    for (let next = 0; next < productions.length; next++) {
      const production = productions[next];
      if (count && !(production.probability && production.inContext === lots[0].inContext))
        continue;
      if (production.inContext && !this.findContext(production, index)) continue;
      if (production.condition && !production.condition(this.bind(production, index, offset)))
        continue;
      if (!production.probability) return production;
      lots[count++] = production;
      total += production.probability;
    }
    if (!count) return undefined;
    const dart = this.program.random() * total;
    let winner = 0;
    for (let end = lots[0].probability; winner < count - 1 && dart >= end;) {
      end += lots[++winner].probability;
    }
    if (lots[winner].inContext) this.findContext(lots[winner], index);
    return lots[winner];
  }

  /** Gathers the parameters of the production that has just been matched. */
  bind(production: Production, index: number, offset: number): Float64Array {
    const { left, right } = production;
    let count = 0;
    for (let item = 0; item < left.length; item++) count = this.bindNeighbour(item, count);
    count = this.copy(offset, this.program.arity[this.codes[index]], count);
    for (let item = 0; item < right.length; item++) {
      count = this.bindNeighbour(left.length + item, count);
    }
    return this.bound;
  }

  private findContext({ left, right }: Production, index: number): boolean {
    const { codes, matched, program } = this;
    for (let item = left.length - 1, at = index; item >= 0; item--) {
      at = this.isPlain(at - 1) ? at - 1 : (this.left ??= findLeft(codes, this.run))[at];
      if (at < 0 || codes[at] !== left[item]) return false;
      matched[item] = at;
    }
    for (let item = 0, at = index; item < right.length; item++) {
      const kind = program.bracket[right[item]];
      at =
        !kind && this.isPlain(at + 1)
          ? at + 1
          : (this.right[kind + 1] ??= findRight(codes, this.run, kind))[at];
      if (at < 0 || at === codes.length || codes[at] !== right[item]) return false;
      matched[left.length + item] = at;
    }
    return true;
  }

  /** Whether a search for context stops here. Most stop next door, and need no table. */
  private isPlain(index: number): boolean {
    const { codes, program } = this;
    if (index < 0 || index >= codes.length) return true;
    return !program.bracket[codes[index]] && !program.ignored[codes[index]];
  }

  private bindNeighbour(item: number, count: number): number {
    const { codes, program } = this;
    this.firstValue ??= findFirstValues(codes, this.run);
    const index = this.matched[item];
    return this.copy(this.firstValue[index], program.arity[codes[index]], count);
  }

  private copy(offset: number, arity: number, count: number): number {
    for (let value = 0; value < arity; value++) this.bound[count++] = this.values[offset + value];
    return count;
  }
}
