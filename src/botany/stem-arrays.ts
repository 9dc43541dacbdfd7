import type { Stem } from './stem';

/** Texels in a row of the path texture. Every WebGL 2 device allows this many. */
export const TEXTURE_WIDTH = 2048;
const HEADER_TEXELS = 3;

/**
 * Lays stems end to end as RGBA texels: first a header for each, then all their samples, a centre
 * and a frame apiece. shaders/path-texture.glsl reads them back.
 */
export function packStems(stems: readonly Stem[]): Float32Array {
  const count = stems.reduce((sum, stem) => sum + HEADER_TEXELS + 2 * stem.centres.length, 0);
  const rows = Math.max(1, Math.ceil(count / TEXTURE_WIDTH));
  const texels = new Float32Array(4 * TEXTURE_WIDTH * rows);

  let next = HEADER_TEXELS * stems.length;
  stems.forEach(({ centres, frames, length, radius, slim, taper, tip, start, end }, index) => {
    const header = [next, centres.length, length, radius, slim, taper, tip, 0, start, end];
    texels.set(header, 4 * HEADER_TEXELS * index);
    centres.forEach((centre, sample) => {
      centre.toArray(texels, 4 * next++);
      frames[sample].toArray(texels, 4 * next++);
    });
  });
  return texels;
}

export interface Cylinders {
  /** x and z on the unit circle, y from 0 to 1. */
  positions: Float32Array;
  /** The stem that each vertex belongs to. */
  stemIndices: Float32Array;
  indices: Uint32Array;
}

/** One closed unit cylinder for each stem, with a ring for each sample, all in one mesh. */
export function unitCylinders(stems: readonly Stem[]): Cylinders {
  const positions: number[] = [];
  const stemIndices: number[] = [];
  const indices: number[] = [];

  stems.forEach(({ centres: { length: rings }, sides }, stemIndex) => {
    const addVertex = (x: number, y: number, z: number): number => {
      positions.push(x, y, z);
      return stemIndices.push(stemIndex) - 1;
    };
    const [bottom, top] = [addVertex(0, 0, 0), addVertex(0, 1, 0)];
    const at = (ring: number, side: number): number => top + 1 + ring * sides + (side % sides);

    for (let ring = 0; ring < rings; ring++) {
      for (let side = 0; side < sides; side++) {
        const angle = (2 * Math.PI * side) / sides;
        addVertex(Math.cos(angle), ring / (rings - 1), Math.sin(angle));
        const [here, beside] = [at(ring, side), at(ring, side + 1)];
        if (ring === 0) indices.push(bottom, here, beside);
        if (ring === rings - 1) indices.push(top, beside, here);
        else indices.push(here, here + sides, beside, beside, here + sides, beside + sides);
      }
    }
  });

  return {
    positions: Float32Array.from(positions),
    stemIndices: Float32Array.from(stemIndices),
    indices: Uint32Array.from(indices),
  };
}
