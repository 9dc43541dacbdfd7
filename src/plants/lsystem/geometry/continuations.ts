import type { Segments } from '../turtle/interpret.ts';

/** The cosine of the sharpest bend that one tube can take: a little over a right angle. */
const SHARPEST = -0.2;

/** For each segment, the child that carries on its tube, or -1: the straightest that touches it. */
export function findSequels(segments: Segments): Int32Array {
  const { count, parents, starts, ends, frames, colours, lengths } = segments;
  const sequels = new Int32Array(count).fill(-1);
  const straightest = new Float32Array(count).fill(SHARPEST);
  for (let child = 0; child < count; child++) {
    const parent = parents[child];
    if (parent < 0 || colours[parent] !== colours[child]) continue;
    let cosine = 0;
    let gap = 0;
    for (let axis = 0; axis < 3; axis++) {
      cosine += frames[parent * 9 + axis] * frames[child * 9 + axis];
      gap += Math.abs(ends[parent * 3 + axis] - starts[child * 3 + axis]);
    }
    if (gap > lengths[child] * 1e-3 || cosine <= straightest[parent]) continue;
    straightest[parent] = cosine;
    sequels[parent] = child;
  }
  return sequels;
}
