/** Returns the next number of a repeatable sequence, in [0, 1). */
export type Random = () => number;

/** Scrambles 32 bits (Chris Wellons's lowbias32). shaders/core/hash.glsl does the same on the GPU. */
export function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** The same seed always gives the same sequence, and neighbouring seeds give unrelated ones. */
export function seededRandom(seed: number): Random {
  const dice = new Dice(seed);
  return () => dice.roll();
}

/** The sequence of `seededRandom`, for loops where a call to a closure would be the main cost. */
export class Dice {
  private counter = 0;

  constructor(seed: number) {
    if (!Number.isInteger(seed)) {
      throw new RangeError(`A seed must be a whole number, not ${seed}.`);
    }
    this.counter = scramble(seed) | 0;
  }

  roll(): number {
    return this.rollBits() / 2 ** 32;
  }

  rollBits(): number {
    this.counter = (this.counter + 0x9e3779b9) | 0;
    return scramble(this.counter);
  }
}

export function between(random: Random, low: number, high: number): number {
  return low + (high - low) * random();
}
