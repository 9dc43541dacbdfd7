import { CLOSES, OPENS } from './program.ts';

// A long word says the same few things over and over. What a short block of it becomes depends only
// on its codes and their contexts, so that can be remembered and replayed.

/** How far the rewriting of `codes` into `next` has got. */
export interface Cursor {
  codes: Uint8Array;
  /** The code of each module's right context, if that is not simply next door. */
  rights: Uint8Array | undefined;
  index: number;
  next: Uint8Array<ArrayBuffer>;
  end: number;
  /** Stands for the left context: here, and at each bracket that is still open. */
  left: number;
  forks: number[];
  /** How many replayed blocks ended at a bracket. Those are short, and so slow. */
  cutShort: number;
}

/** The codes in a key, and the most that a remembered block writes. */
const WINDOW = 8;
const MOST_WRITTEN = 32;

const SLOT_BITS = 13;

/** How many blocks to learn before giving up. Half of the slots stay free, so searches are short. */
const PATIENCE = 1 << (SLOT_BITS - 1);

/** A slot's fields: its key, then what the block does, then the codes that it writes. */
const [LOW, HIGH, LEFT, READ, WRITTEN, LEFT_AFTER, BRACKET, CODES] = [0, 1, 2, 3, 4, 5, 6, 7];
const FIELDS = CODES + MOST_WRITTEN / 4;

/** The slot that holds this key, or else the free one where it belongs. A free slot reads nothing. */
function findSlot(slots: Int32Array, low: number, high: number, left: number): number {
  const hash = Math.imul(Math.imul(low, 0x7feb352d) ^ (high + left), 0x846ca68b);
  for (let place = hash >>> (32 - SLOT_BITS); ; place = (place + 1) & ((1 << SLOT_BITS) - 1)) {
    const slot = place * FIELDS;
    if (slots[slot + LOW] === low && slots[slot + HIGH] === high && slots[slot + LEFT] === left) {
      return slot;
    }
    if (slots[slot + READ] === 0) return slot;
  }
}

const viewOf = (codes: Uint8Array, from = 0): DataView =>
  new DataView(codes.buffer, codes.byteOffset + from, codes.length - from);

export class Blocks {
  private readonly slots = new Int32Array(FIELDS << SLOT_BITS);
  private readonly bracket: Int8Array;
  private readonly looksRight: boolean;
  /** Short blocks have fewer forms, so they suit a word that seldom repeats itself. */
  private isShort: boolean;
  private patience = PATIENCE;

  constructor(bracket: Int8Array, looksRight: boolean) {
    this.bracket = bracket;
    this.looksRight = looksRight;
    this.isShort = looksRight;
  }

  /**
   * Moves the cursor on by blocks, using `rewrite` for any that is new. It leaves the last few
   * modules, or many if too many blocks are new.
   */
  write(cursor: Cursor, rewrite: (until: number) => void): void {
    const { codes } = cursor;
    const [lows, highs] = [viewOf(codes), this.restOfKey(cursor)];
    for (; this.patience > 0; this.patience--) {
      this.replay(cursor, lows, highs);
      const { index, end, left } = cursor;
      if (index + WINDOW > codes.length) return;
      const { length, bracket } = this.measure(codes, index);
      rewrite(index + length);
      const written = cursor.next.subarray(end, cursor.end);
      if (written.length > MOST_WRITTEN) continue;
      const [low, high] = [lows.getInt32(index, true), highs.getInt32(index, true)];
      const slot = findSlot(this.slots, low, high, left);
      this.slots.set([low, high, left, length, written.length, cursor.left, bracket], slot);
      written.forEach(
        (code, at) => (this.slots[slot + CODES + (at >> 2)] |= code << (8 * (at % 4))),
      );
    }
    if (this.isShort) return;
    [this.isShort, this.patience] = [true, PATIENCE];
    this.slots.fill(0);
  }

  /** A key is four codes and four more: their right contexts, the next four, or the same again. */
  private restOfKey({ codes, rights }: Cursor): DataView {
    if (this.looksRight) return rights ? viewOf(rights) : viewOf(codes, 1);
    return viewOf(codes, this.isShort ? 0 : WINDOW / 2);
  }

  /** Goes on for as long as the blocks are known, and both words have room. */
  private replay(cursor: Cursor, lows: DataView, highs: DataView): void {
    const { slots } = this;
    const { forks } = cursor;
    const to = viewOf(cursor.next);
    const lastIndex = (cursor.codes.length - WINDOW) | 0;
    const lastEnd = (cursor.next.length - MOST_WRITTEN) | 0;
    let { index, end, left } = cursor;
    while (index <= lastIndex && end <= lastEnd) {
      const slot = findSlot(slots, lows.getInt32(index, true), highs.getInt32(index, true), left);
      const read = slots[slot + READ];
      if (read === 0) break;
      const written = slots[slot + WRITTEN];
      for (let at = 0; at < written; at += 4) {
        to.setInt32(end + at, slots[slot + CODES + (at >> 2)], true);
      }
      index += read;
      end += written;
      left = slots[slot + LEFT_AFTER];
      const bracket = slots[slot + BRACKET];
      if (bracket === 0) continue;
      cursor.cutShort++;
      if (bracket === OPENS) forks.push(left);
      else left = forks.pop() ?? 0;
    }
    cursor.index = index;
    cursor.end = end;
    cursor.left = left;
  }

  /** A block ends at its full length, or with the first bracket whose partner is beyond that. */
  private measure(codes: Uint8Array, index: number): { length: number; bracket: number } {
    const length = this.isShort ? WINDOW / 2 : WINDOW;
    let opened = 0;
    let depth = 0;
    for (let at = 0; at < length; at++) {
      if (depth === 0) opened = at;
      depth += this.bracket[codes[index + at]];
      if (depth < 0) return { length: at + 1, bracket: CLOSES };
    }
    return depth ? { length: opened + 1, bracket: OPENS } : { length, bracket: 0 };
  }
}
