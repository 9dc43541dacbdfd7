// shaders/core/hash.glsl is the twin of this file on the GPU.

/** Mixes 32 bits, so that neighbouring inputs give unrelated outputs (Chris Wellons's lowbias32). */
export function hash32(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** A repeatable number in [0, 1). It keeps 24 bits, which is all that a GPU's float holds. */
export const hash01 = (bits: number): number => (hash32(bits) >>> 8) / 2 ** 24;
