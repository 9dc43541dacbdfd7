import { LimitError, notFinite } from './errors.ts';
import type { Limits } from './limits.ts';
import { Matcher } from './matcher.ts';
import type { Production, Program } from './program.ts';
import type { Word } from './word.ts';

/** A derivation under way. */
export interface Run {
  program: Program;
  limits: Limits;
  /** The last generation that is complete. */
  generation: number;
  work: number;
  /** Counts one more generation, of this many modules, as complete. */
  finish(modules: number): void;
}

/** Any mix of context, chance and parameters: one generation from the last, in a single pass. */
export function step(word: Word, run: Run, spare: Word): Word {
  const { program, limits } = run;
  const { productions, arity, cost } = program;
  const { codes: oldCodes, values: oldValues } = word;
  spend(run, costOf(oldCodes, cost));
  const matcher = new Matcher(program, word);
  let codes = roomIn(spare.codes, limits.modules);
  let values = new Float64Array(spare.values.buffer);
  let length = 0;
  let valueCount = 0;

  for (let index = 0, offset = 0; index < oldCodes.length; index++) {
    const code = oldCodes[index];
    const production = productions[code].length ? matcher.choose(index, offset) : undefined;
    const newCodes = production ? production.codes.length : 1;
    const newValues = production ? production.values.length : arity[code];
    if (length + newCodes > codes.length) codes = enlarge(codes, length + newCodes, 'modules', run);
    if (valueCount + newValues > values.length) {
      values = enlarge(values, valueCount + newValues, 'parameters', run);
    }
    if (production) {
      for (let item = 0; item < newCodes; item++) codes[length++] = production.codes[item];
      for (let item = 0; item < newValues; item++) {
        const value = production.values[item](matcher.bound);
        if (!Number.isFinite(value)) throw blame(production, item);
        values[valueCount++] = value;
      }
    } else {
      codes[length++] = code;
      for (let item = 0; item < newValues; item++) values[valueCount++] = oldValues[offset + item];
    }
    offset += arity[code];
  }
  return { ...word, codes: codes.subarray(0, length), values: values.subarray(0, valueCount) };
}

function costOf(codes: Uint8Array, cost: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < codes.length; index++) sum += cost[codes[index]];
  return sum;
}

/** Counts work before it is done, so that a generation past the limit is never begun. */
export function spend(run: Run, work: number): void {
  run.work += work;
  if (run.work > run.limits.work) throw new LimitError('work', run.limits, run.generation);
}

/** All of the buffer behind `codes`, up to a limit. */
export function roomIn({ buffer }: Word['codes'], limit: number): Word['codes'] {
  return new Uint8Array(buffer, 0, Math.min(buffer.byteLength, limit));
}

export function enlarge<Numbers extends Uint8Array | Float64Array>(
  numbers: Numbers,
  needed: number,
  limit: 'modules' | 'parameters',
  { limits, generation }: Run,
): Numbers {
  if (needed > limits[limit]) throw new LimitError(limit, limits, generation);
  const Kind = numbers.constructor as new (length: number) => Numbers;
  const larger = new Kind(Math.min(limits[limit], needed * 4));
  larger.set(numbers);
  return larger;
}

function blame({ rule }: Production, item: number): Error {
  const owners = rule.successor.flatMap(({ name, values }) => values.map(() => name));
  return notFinite(owners[item], rule);
}
