import { findRight } from './neighbours.ts';
import { OPENS, type Production, type Program } from './program.ts';
import { enlarge, roomIn, type Run, spend } from './run.ts';
import type { Word } from './word.ts';

// With no chance or parameters, and at most one symbol of context a side, a module's successor
// depends only on its letter and its neighbours'. It is found once for each trio, then looked up.

export function isTabular({ productions, arity, bracket }: Program): boolean {
  const isShort = ({ left, right, condition, probability }: Production): boolean =>
    !condition && !probability && left.length <= 1 && right.length <= 1 && !bracket[right[0]];
  return arity.every((count) => !count) && productions.flat().every(isShort);
}

export class Table {
  /** A key is code + (left code + 1) × leftStride + (right code + 1) × rightStride. */
  private readonly leftStride: number;
  private readonly rightStride: number;
  /** By key: 0 if not yet met, a lone successor's code + 1, or -1 - an index into `successors`. */
  private readonly entries: Int32Array;
  private readonly successors: Uint8Array[] = [];
  /** By code: what it adds to the key of the module after it; 0 for what context passes over. */
  private readonly asLeft: Int32Array;

  constructor({ alphabet, productions, bracket, ignored }: Program) {
    const letters = alphabet.length;
    const looksRight = productions.flat().some(({ right }) => right.length);
    this.leftStride = letters;
    this.rightStride = looksRight ? letters * (letters + 1) : 0;
    this.entries = new Int32Array(letters * (letters + 1) + this.rightStride * letters);
    this.asLeft = new Int32Array(
      alphabet.map((_, code) => (bracket[code] || ignored[code] ? 0 : (code + 1) * letters)),
    );
  }

  step(word: Word, run: Run, spare: Word): Word {
    const { entries, successors, asLeft, rightStride } = this;
    const { codes } = word;
    const { bracket } = run.program;
    spend(run, codes.length * (rightStride ? 3 : 1));
    const rights = rightStride ? findRight(codes, run, 0) : undefined;
    const forks: number[] = [];
    let next = roomIn(spare.codes, run.limits.modules);
    let end = 0;

    for (let index = 0, left = 0; index < codes.length; index++) {
      const code = codes[index];
      let key = code + left;
      if (rights !== undefined && rights[index] >= 0)
        key += (codes[rights[index]] + 1) * rightStride;
      if (asLeft[code]) left = asLeft[code];
      else if (bracket[code] === OPENS) forks.push(left);
      else if (bracket[code]) left = forks.pop() ?? 0;

      const entry = entries[key] || this.learn(key, run);
      if (entry > 0) {
        if (end === next.length) next = enlarge(next, end + 1, 'modules', run);
        next[end++] = entry - 1;
        continue;
      }
      const successor = successors[-1 - entry];
      const needed = end + successor.length;
      if (needed > next.length) next = enlarge(next, needed, 'modules', run);
      for (let item = 0; end < needed; item++) next[end++] = successor[item];
    }
    return { ...word, codes: next.subarray(0, end) };
  }

  private learn(key: number, run: Run): number {
    const { leftStride, rightStride } = this;
    const code = key % leftStride;
    const left = (Math.floor(key / leftStride) % (leftStride + 1)) - 1;
    const right = rightStride ? Math.floor(key / rightStride) - 1 : -1;
    const productions = run.program.productions[code];
    spend(run, 10 * productions.length);
    const codes = productions.find(
      (one) => (one.left[0] ?? left) === left && (one.right[0] ?? right) === right,
    )?.codes;
    const isLone = !codes || codes.length === 1;
    return (this.entries[key] = isLone ? (codes?.[0] ?? code) + 1 : -this.successors.push(codes));
  }
}
