import { Box3, Vector3 } from 'three';
import type { BranchingOptions } from '../../../src/plants/box-tree/options.ts';
import { growBoxSkeleton, heightOf } from '../../../src/plants/box-tree/skeleton.ts';
import { seededRandom } from '../../../src/plants/core/random.ts';

/** The greatest height, up to `tallest`, at which a tree's rings stay within `reach` of its trunk. */
export function fitHeight(
  branching: BranchingOptions,
  seed: number,
  tallest: number,
  reach: number,
): number {
  const skeleton = growBoxSkeleton(branching, seededRandom(seed));
  const widest = Math.max(...skeleton.map(({ centre }) => Math.hypot(centre.x, centre.z)));
  return Math.min(tallest, (reach * heightOf(skeleton)) / widest);
}

/** A view that holds all the points with `margin` to spare, from a camera that looks along `facing`. */
export function viewOfPoints(
  points: Vector3[],
  margin: number,
  facing = new Vector3(0, 0, -1),
): Record<'target' | 'size', number[]> {
  const box = new Box3().setFromPoints(points);
  const { x, y, z } = box.getSize(new Vector3());
  return {
    target: box.getCenter(new Vector3()).toArray(),
    size: [x * Math.abs(facing.z) + z * Math.abs(facing.x) + margin, y + 0.12 * z + margin],
  };
}
