/** Returns the next number of a repeatable sequence, in [0, 1). */
export type Random = () => number;

/** Scrambles 32 bits (Chris Wellons's lowbias32). shaders/hash.glsl does the same on the GPU. */
export function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** The same seed always gives the same sequence, and neighbouring seeds give unrelated ones. */
export function seededRandom(seed: number): Random {
  if (!Number.isInteger(seed)) throw new RangeError(`A seed must be a whole number, not ${seed}.`);
  let counter = scramble(seed);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    return scramble(counter) / 2 ** 32;
  };
}

export function between(random: Random, low: number, high: number): number {
  return low + (high - low) * random();
}
