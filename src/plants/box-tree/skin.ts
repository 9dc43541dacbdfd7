import { type BoxSkeleton, cornersOf } from './skeleton.ts';
import type { IndexedMesh } from './solids.ts';

export interface Skin extends IndexedMesh {
  /** For each point, the index of the ring it lies on. */
  pointRings: number[];
}

export interface SkinOptions {
  /** `false` stands both halves of a fork on the whole ring, where they overlap. */
  stitch?: boolean;
  /** `false` leaves the foot of the trunk and every tip open. */
  caps?: boolean;
}

/** Wraps a skeleton in boxes. Ring `r` owns points `4r` to `4r + 3`; the forks' points follow. */
export function skinSkeleton(
  skeleton: BoxSkeleton,
  { stitch = true, caps = true }: SkinOptions = {},
): Skin {
  const skin: Skin = { points: [], indices: [], pointRings: [] };
  const { points, indices, pointRings } = skin;
  skeleton.forEach((ring, index) => {
    points.push(...cornersOf(ring));
    pointRings.push(index, index, index, index);
  });

  /** For each ring, the four points that its segment stands on. */
  const bases: number[][] = [];
  skeleton.forEach(({ children, cut }, ring) => {
    const top = [4 * ring, 4 * ring + 1, 4 * ring + 2, 4 * ring + 3];
    const midpoints: number[] = [];
    for (const child of children) bases[child] = top;

    if (stitch && children.length === 2) {
      for (const side of [cut, cut + 2]) {
        const midpoint = points[top[side]].clone().lerp(points[top[(side + 1) % 4]], 0.5);
        midpoints[side] = points.push(midpoint) - 1;
        pointRings.push(ring);
      }
      [bases[children[0]], bases[children[1]]] = halves(top, midpoints, cut);
    }

    if (ring > 0) addSides(indices, bases[ring], top, midpoints);
    if (caps && ring === 0) indices.push(0, 2, 1, 0, 3, 2);
    if (caps && children.length === 0) indices.push(top[0], top[1], top[2], top[0], top[2], top[3]);
  });
  return skin;
}

/** The bases of a fork's two children. Each swaps two of the ring's corners for the midpoints. */
function halves(ring: number[], midpoints: number[], cut: number): number[][] {
  const [left, right] = [[...ring], [...ring]];
  left[cut + 1] = right[cut] = midpoints[cut];
  left[cut + 2] = right[(cut + 3) % 4] = midpoints[cut + 2];
  return [left, right];
}

/** The four sides of a box. A side with a point in the middle of its top edge has five corners. */
export function addSides(
  indices: number[],
  bottom: number[],
  top: number[],
  midpoints: (number | undefined)[] = [],
): void {
  for (let side = 0; side < 4; side++) {
    const next = (side + 1) % 4;
    const [a, b, c, d] = [bottom[side], bottom[next], top[next], top[side]];
    const m = midpoints[side];
    if (m === undefined) indices.push(a, b, c, a, c, d);
    else indices.push(a, b, m, b, c, m, a, m, d);
  }
}
