import { findLeft, findRight } from './neighbours.ts';
import type { Production, Program } from './program.ts';
import type { Word } from './word.ts';

/** Chooses productions for the modules of one word. Its tables are made when first needed. */
export class Matcher {
  /** The parameters of the last production matched: left context, predecessor, right context. */
  readonly bound: Float64Array;
  private readonly program: Program;
  private readonly codes: Uint8Array;
  private readonly values: Float64Array;
  private left: Int32Array | undefined;
  private readonly right: (Int32Array | undefined)[] = [undefined, undefined, undefined];
  private firstValue: Int32Array | undefined;
  private readonly lots: Production[] = [];
  /** The modules that the last context matched, left then right. */
  private readonly matched: Int32Array;

  constructor(program: Program, { codes, values }: Word) {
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
      if (!this.bind(production, index, offset)) continue;
      if (production.condition && !production.condition(this.bound)) continue;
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
    this.bind(lots[winner], index, offset);
    return lots[winner];
  }

  private bind(production: Production, index: number, offset: number): boolean {
    if (production.inContext && !this.findContext(production, index)) return false;
    if (!this.values.length) return true;
    const { left, right } = production;
    let count = 0;
    for (let item = 0; item < left.length; item++) count = this.bindNeighbour(item, count);
    count = this.copy(offset, this.program.arity[this.codes[index]], count);
    for (let item = 0; item < right.length; item++) {
      count = this.bindNeighbour(left.length + item, count);
    }
    return true;
  }

  private findContext({ left, right }: Production, index: number): boolean {
    const { codes, matched, program } = this;
    for (let item = left.length - 1, at = index; item >= 0; item--) {
      at = (this.left ??= findLeft(codes, program))[at];
      if (at < 0 || codes[at] !== left[item]) return false;
      matched[item] = at;
    }
    for (let item = 0, at = index; item < right.length; item++) {
      const kind = program.bracket[right[item]];
      at = (this.right[kind + 1] ??= findRight(codes, program, kind))[at];
      if (at < 0 || codes[at] !== right[item]) return false;
      matched[left.length + item] = at;
    }
    return true;
  }

  private bindNeighbour(item: number, count: number): number {
    const { codes, program } = this;
    if (!this.firstValue) {
      this.firstValue = new Int32Array(codes.length);
      for (let index = 1; index < codes.length; index++) {
        this.firstValue[index] = this.firstValue[index - 1] + program.arity[codes[index - 1]];
      }
    }
    const index = this.matched[item];
    return this.copy(this.firstValue[index], program.arity[codes[index]], count);
  }

  private copy(offset: number, arity: number, count: number): number {
    for (let value = 0; value < arity; value++) this.bound[count++] = this.values[offset + value];
    return count;
  }
}
