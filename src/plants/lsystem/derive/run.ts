import { LimitError } from '../errors.ts';
import type { Limits } from '../limits.ts';
import type { Word } from '../word.ts';
import type { Program } from './program.ts';

/** A derivation under way. */
export interface Run {
  program: Program;
  limits: Limits;
  seed: number;
  /** The last generation that is complete. */
  generation: number;
  work: number;
  /** Kept from one generation to the next: see `scratch`. */
  tables: Int32Array[];
  /** Counts one more generation, of this many modules, as complete. */
  finish(modules: number): void;
}

/** Counts work before it is done, so that a generation past the limit is never begun. */
export function spend(run: Run, work: number): void {
  run.work += work;
  if (run.work > run.limits.work) throw new LimitError('work', run.limits, run.generation);
}

// Memory costs nothing until it is first written, and then more than the rewriting itself.
// So buffers are made with plenty of room, and used again.
const ROOM = 16;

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
  const larger = new Kind(Math.min(limits[limit], needed * ROOM));
  larger.set(numbers);
  return larger;
}

/** One of the run's tables, with at least `length` entries and whatever was last left in them. */
export function scratch({ tables, limits }: Run, which: number, length: number): Int32Array {
  if (tables[which]?.length >= length) return tables[which];
  return (tables[which] = new Int32Array(Math.min(limits.modules, length * ROOM)));
}
