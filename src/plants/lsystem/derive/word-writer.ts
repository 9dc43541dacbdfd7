import { notFinite } from '../errors.ts';
import type { Word } from '../word.ts';
import { execute } from './bytecode.ts';
import { enlarge, roomIn, type Run } from './run.ts';
import type { Outcome } from './successor.ts';

/** Longer runs than this are quicker to copy with `set`, which first has to make a view. */
const SHORT_RUN = 48;

/** Writes a generation as the one before it, with some modules replaced. */
export class WordWriter {
  private readonly old: Word;
  private readonly run: Run;
  private readonly registers: Float64Array;
  private codes: Word['codes'];
  private values: Word['values'];
  private length = 0;
  private valueCount = 0;
  /** The buffers' lengths, as plain numbers: those are quicker to check. */
  private room = 0;
  private valueRoom = 0;
  /** How much of the old word is dealt with. */
  private index = 0;
  private offset = 0;

  /** Writes over `spare`. `growth` is a guess at how many times longer the new word will be. */
  constructor(old: Word, spare: Word, run: Run, growth: number, registers: Float64Array) {
    this.registers = registers;
    this.old = old;
    this.run = run;
    this.codes = roomIn(spare.codes, run.limits.modules);
    this.values = new Float64Array(spare.values.buffer);
    // Moving to a larger buffer now saves filling the small one and copying it.
    const expected = Math.min(Math.ceil(growth * old.values.length), run.limits.parameters);
    if (expected > this.values.length) {
      this.values = enlarge(this.values.subarray(0, 0), expected, 'parameters', run);
    }
  }

  /** Replaces the module at `index`, whose `arity` parameters start at `offset`. */
  replace(index: number, offset: number, arity: number, outcome: Outcome): void {
    if (index > this.index) this.keepUpTo(index, offset);
    this.index = index + 1;
    this.offset = offset + arity;
    const { length } = this;
    const { size } = outcome;
    if ((this.length = length + size) > this.room) this.makeRoom();
    const { codes } = this;
    if (size === 1) codes[length] = outcome.firstCode;
    else for (let item = 0; item < size; item++) codes[length + item] = outcome.codes[item];
    if (outcome.valueCount > 0) this.addValues(outcome);
  }

  finish(): Word {
    this.keepUpTo(this.old.codes.length, this.old.values.length);
    const codes = this.codes.subarray(0, this.length);
    return { ...this.old, codes, values: this.values.subarray(0, this.valueCount) };
  }

  private addValues(outcome: Outcome): void {
    const { registers, valueCount } = this;
    if ((this.valueCount += outcome.valueCount) > this.valueRoom) this.makeRoom();
    execute(outcome.values, registers);
    const { results } = outcome.values;
    for (let item = 0; item < outcome.valueCount; item++) {
      const value = registers[results[item]];
      if (!Number.isFinite(value)) throw blame(outcome, item);
      this.values[valueCount + item] = value;
    }
  }

  private keepUpTo(endIndex: number, endOffset: number): void {
    const { old, index, offset, length, valueCount } = this;
    const count = endIndex - index;
    const added = endOffset - offset;
    this.length += count;
    this.valueCount += added;
    if (this.length > this.room || this.valueCount > this.valueRoom) this.makeRoom();
    const { codes, values } = this;
    if (count > SHORT_RUN) {
      codes.set(old.codes.subarray(index, endIndex), length);
      if (added) values.set(old.values.subarray(offset, endOffset), valueCount);
      return;
    }
    for (let item = 0; item < count; item++) codes[length + item] = old.codes[index + item];
    for (let item = 0; item < added; item++) values[valueCount + item] = old.values[offset + item];
  }

  private makeRoom(): void {
    const { length, valueCount, run } = this;
    if (length > this.codes.length) this.codes = enlarge(this.codes, length, 'modules', run);
    if (valueCount > this.values.length) {
      this.values = enlarge(this.values, valueCount, 'parameters', run);
    }
    this.room = this.codes.length;
    this.valueRoom = this.values.length;
  }
}

function blame({ rule }: Outcome, item: number): Error {
  const owners = rule.successor.flatMap(({ name, values }) => values.map(() => name));
  return notFinite(owners[item], rule);
}
