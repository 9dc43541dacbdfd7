import type { Word } from '../word.ts';
import { Blocks, type Cursor } from './blocks.ts';
import { PRICE } from './cost.ts';
import { findRightCodes } from './neighbours.ts';
import { OPENS, type Production, type Program } from './program.ts';
import { enlarge, roomIn, type Run, spend } from './run.ts';

// With no chance or parameters, and at most one symbol of context a side, a module's successor
// depends only on its letter and its neighbours'. It is found once for each trio, then looked up.

export function isTabular({ productions, arity, bracket }: Program): boolean {
  const isShort = ({ left, right, hasCondition, probability }: Production): boolean =>
    !hasCondition && !probability && left.length <= 1 && right.length <= 1 && !bracket[right[0]];
  return arity.every((count) => !count) && productions.flat().every(isShort);
}

/** A shorter word does not repay the making of blocks. */
const LONG_WORD = 2048;

export class Table {
  /** A key is code + (left code + 1) × leftStride + (right code + 1) × rightStride. */
  private readonly leftStride: number;
  private readonly rightStride: number;
  /** By key: 0 if not yet met, a lone successor's code + 1, or -1 - an index into `successors`. */
  private readonly entries: Int32Array;
  private readonly successors: Uint8Array[] = [];
  /** By code: what it adds to the key of the module after it; 0 for what context passes over. */
  private readonly asLeft: Int32Array;
  private blocks: Blocks | undefined;

  constructor({ alphabet, productions, passed }: Program) {
    const letters = alphabet.length;
    const looksRight = productions.flat().some(({ right }) => right.length);
    this.leftStride = letters;
    this.rightStride = looksRight ? letters * (letters + 1) : 0;
    this.entries = new Int32Array(letters * (letters + 1) + this.rightStride * letters);
    this.asLeft = new Int32Array(
      alphabet.map((_, code) => (passed[code] ? 0 : (code + 1) * letters)),
    );
  }

  step(word: Word, run: Run, spare: Word): Word {
    const { codes } = word;
    spend(run, codes.length * (this.rightStride ? 3 : 1));
    const next = roomIn(spare.codes, run.limits.modules);
    // With no brackets and nothing ignored, the right context is simply next door.
    const none = this.rightStride ? this.asLeft.indexOf(0) : -1;
    const rights = none >= 0 ? findRightCodes(codes, run, none) : undefined;
    const cursor: Cursor = {
      codes,
      rights,
      index: 0,
      next,
      end: 0,
      left: 0,
      forks: [],
      cutShort: 0,
    };
    if (codes.length >= LONG_WORD) {
      this.blocks ??= new Blocks(run.program.bracket, this.rightStride > 0);
      this.blocks.write(cursor, (until) => this.write(cursor, until, run));
      spend(run, cursor.cutShort * PRICE.cutShort);
    }
    this.write(cursor, codes.length, run);
    return { ...word, codes: cursor.next.subarray(0, cursor.end) };
  }

  /** Rewrites one module at a time, from the cursor up to `until`. */
  private write(cursor: Cursor, until: number, run: Run): void {
    const { entries, successors, asLeft, rightStride } = this;
    const { bracket } = run.program;
    const { codes, rights, forks } = cursor;
    spend(run, (until - cursor.index) * PRICE.lookUp);
    const last = (codes.length - 1) | 0;
    let { next, end, left } = cursor;
    for (let { index } = cursor; index < until; index++) {
      const code = codes[index];
      let key = code + left;
      if (rights !== undefined) key += (rights[index] + 1) * rightStride;
      else if (rightStride && index < last) key += (codes[index + 1] + 1) * rightStride;
      const own = asLeft[code];
      if (own) left = own;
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
    cursor.index = until;
    cursor.next = next;
    cursor.end = end;
    cursor.left = left;
  }

  private learn(key: number, run: Run): number {
    const { leftStride, rightStride } = this;
    const code = key % leftStride;
    const left = (Math.floor(key / leftStride) % (leftStride + 1)) - 1;
    const ahead = rightStride ? Math.floor(key / rightStride) - 1 : -1;
    const right = this.asLeft[ahead] ? ahead : -1;
    const productions = run.program.productions[code];
    spend(run, 10 * productions.length);
    const codes = productions.find(
      (one) => (one.left[0] ?? left) === left && (one.right[0] ?? right) === right,
    )?.codes;
    const isLone = !codes || codes.length === 1;
    return (this.entries[key] = isLone ? (codes?.[0] ?? code) + 1 : -this.successors.push(codes));
  }
}
