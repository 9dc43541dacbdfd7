import { hash32 } from './hash.ts';

/** Returns the next number of a repeatable sequence, in [0, 1). */
export type Random = () => number;

/** The same seed always gives the same sequence, and neighbouring seeds give unrelated ones. */
export function seededRandom(seed: number): Random {
  const rng = new Rng(seed);
  return () => rng.next();
}

/** The sequence of `seededRandom`, for loops where a call to a closure would be the main cost. */
export class Rng {
  private counter = 0;

  constructor(seed: number) {
    if (!Number.isInteger(seed)) {
      throw new RangeError(`A seed must be a whole number, not ${seed}.`);
    }
    this.counter = hash32(seed) | 0;
  }

  next(): number {
    return this.nextUint32() / 2 ** 32;
  }

  nextUint32(): number {
    this.counter = (this.counter + 0x9e3779b9) | 0;
    return hash32(this.counter);
  }
}

export function between(random: Random, low: number, high: number): number {
  return low + (high - low) * random();
}
