import { LimitError } from './errors.ts';
import { findLeft, findRight } from './neighbours.ts';
import type { Production, Program } from './program.ts';
import type { Run } from './step.ts';
import type { Word } from './word.ts';

// With no parameters, and at most one symbol of context a side, the rules that fit a module depend
// only on its letter and its neighbours'. They are found once for each such trio, then looked up.

export function isTabular({ productions, arity, bracket }: Program): boolean {
  const isShort = ({ left, right, condition }: Production): boolean =>
    !condition && left.length <= 1 && right.length <= 1 && !bracket[right[0]];
  return arity.every((count) => count === 0) && productions.flat().every(isShort);
}

export class Table {
  private readonly program: Program;
  /** Every successor: first each letter as its own, then those of the productions. */
  private readonly lengths: Int32Array;
  /** Their codes, four to a number, and where each starts. */
  private readonly packed: Int32Array;
  private readonly starts: Int32Array;
  private readonly numbers = new Map<Production, number>();
  /** How far apart the keys of different left and right neighbours lie. 0 if no rule looks. */
  private readonly leftStride: number;
  private readonly rightStride: number;
  /** For each key: 0 if not yet met, a successor's number plus 1, or minus a place in `lots`. */
  private readonly choices: Int32Array;
  /** For each draw: the total, then pairs of a running sum and a successor's number. */
  private readonly lots: number[] = [0.5];

  constructor(program: Program) {
    this.program = program;
    const all = program.productions.flat();
    const letters = program.alphabet.length;
    all.forEach((production, index) => this.numbers.set(production, letters + index));
    const successors = [
      ...program.alphabet.map((_, code) => [code]),
      ...all.map((one) => one.codes),
    ];
    this.lengths = Int32Array.from(successors, ({ length }) => length);
    let size = 0;
    this.starts = this.lengths.map((length) => (size += (length + 3) >> 2) - ((length + 3) >> 2));
    const bytes = new Uint8Array(size * 4 + SLACK);
    successors.forEach((codes, index) => bytes.set(codes, this.starts[index] * 4));
    const view = new DataView(bytes.buffer);
    this.packed = new Int32Array(bytes.length / 4).map((_, at) => view.getInt32(at * 4, true));

    this.leftStride = all.some(({ left }) => left.length) ? letters : 0;
    const span = letters + this.leftStride * letters;
    this.rightStride = all.some(({ right }) => right.length) ? span : 0;
    this.choices = new Int32Array(span + this.rightStride * letters);
  }

  /** Chooses first and writes second, so a word that is too long is refused before it is made. */
  step(word: Word, run: Run): Word {
    const { limits } = run;
    const picks = this.keysOf(word.codes);
    const length = this.choose(picks, run);
    run.work += picks.length;
    if (length > limits.modules) throw new LimitError('modules', limits, run.generation);
    if (run.work > limits.work) throw new LimitError('work', limits, run.generation);
    return { ...word, codes: this.write(picks, length) };
  }

  /** One number for each module, made of its code and its neighbours' codes plus 1. */
  private keysOf(codes: Uint8Array): Int32Array {
    const keys = new Int32Array(codes);
    const add = (neighbours: Int32Array, stride: number): void => {
      for (let index = 0; index < keys.length; index++) {
        if (neighbours[index] >= 0) keys[index] += (codes[neighbours[index]] + 1) * stride;
      }
    };
    if (this.leftStride) add(findLeft(codes, this.program), this.leftStride);
    if (this.rightStride) add(findRight(codes, this.program, 0), this.rightStride);
    return keys;
  }

  /** Replaces each key by the number of its successor, and returns their total length. */
  private choose(picks: Int32Array, run: Run): number {
    const { choices, lots, lengths } = this;
    const { random } = this.program;
    let length = 0;
    for (let index = 0; index < picks.length; index++) {
      const choice = choices[picks[index]] || this.learn(picks[index], run);
      let pick = choice - 1;
      if (choice < 0) {
        const dart = random() * lots[-choice];
        let at = 1 - choice;
        while (dart >= lots[at]) at += 2;
        pick = lots[at + 1] | 0;
      }
      picks[index] = pick;
      length += lengths[pick];
    }
    return length;
  }

  private learn(key: number, run: Run): number {
    const { program, lots, leftStride, rightStride } = this;
    const code = key % program.alphabet.length;
    const right = rightStride ? Math.floor(key / rightStride) - 1 : -1;
    const left = leftStride
      ? Math.floor((rightStride ? key % rightStride : key) / leftStride) - 1
      : -1;
    run.work += 10 * program.productions[code].length;
    if (run.work > run.limits.work) throw new LimitError('work', run.limits, run.generation);
    const fitting = program.productions[code].filter(
      (one) => (one.left[0] ?? left) === left && (one.right[0] ?? right) === right,
    );
    const [first] = fitting;
    if (!first?.probability) return (this.choices[key] = (this.numbers.get(first) ?? code) + 1);

    const place = lots.push(0) - 1;
    for (const one of fitting) {
      if (!one.probability || one.inContext !== first.inContext) continue;
      lots.push((lots[place] += one.probability), this.numbers.get(one) ?? code);
    }
    lots[lots.length - 2] = Infinity;
    return (this.choices[key] = -place);
  }

  /** Writing 12 codes regardless, for the next successor to overwrite, beats testing the length. */
  private write(picks: Int32Array, length: number): Uint8Array<ArrayBuffer> {
    const { packed, starts, lengths } = this;
    const view = new DataView(new ArrayBuffer(length + SLACK));
    for (let index = 0, end = 0; index < picks.length; index++) {
      const start = starts[picks[index]];
      const size = lengths[picks[index]];
      view.setInt32(end, packed[start], true);
      view.setInt32(end + 4, packed[start + 1], true);
      view.setInt32(end + 8, packed[start + 2], true);
      for (let at = SLACK; at < size; at += 4)
        view.setInt32(end + at, packed[start + (at >> 2)], true);
      end += size;
    }
    return new Uint8Array(view.buffer, 0, length);
  }
}

const SLACK = 12;
