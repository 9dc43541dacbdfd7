import { Box3, type Frustum, MathUtils, type Vector3 } from 'three';
import { type Field, lastRank, PATCHES, sparsityAt, TALLEST } from './meadow.ts';

/** A patch's blades are drawn in up to this many equal batches. */
export const BATCHES = 8;

/** An instance has a cost of its own, so a sparse patch is not cut into batches of one. */
export const batchSize = ({ bladesPerPatch }: Field): number =>
  Math.max(Math.ceil(bladesPerPatch / BATCHES), Math.min(bladesPerPatch, 4));

export interface Viewpoint {
  eye: Vector3;
  /** The middle of the grass. In an endless meadow it is under the eye. */
  centre: Vector3;
  /** Every blade is drawn out to this distance. */
  detailDistance: number;
  /** Without one, patches are kept in all directions. */
  frustum?: Frustum;
}

export interface Patch {
  column: number;
  row: number;
  level: number;
  /** How far its vertices have slid toward those of the next level, from 0 to 1. */
  morph: number;
  batches: number;
}

const span = Array.from({ length: PATCHES + 1 }, (_, step) => step - PATCHES / 2);

/** Steps from the middle patch. Near grass drawn first hides far grass before it is shaded. */
const nearestFirst = span
  .flatMap((right) => span.map((down) => ({ right, down })))
  .sort((a, b) => Math.hypot(a.right, a.down) - Math.hypot(b.right, b.down));

export const MOST_PATCHES = nearestFirst.length;

const box = new Box3();
const patch: Patch = { column: 0, row: 0, level: 0, morph: 0, batches: 0 };

/** Whether a blade rooted on this square of ground, and `reach` long, could lean into view. */
function reachesInto({ planes }: Frustum, { min, max }: Box3, reach: number): boolean {
  for (const { normal, constant } of planes) {
    const x = normal.x > 0 ? max.x : min.x;
    const z = normal.z > 0 ? max.z : min.z;
    if (normal.x * x + normal.z * z + constant < -reach) return false;
  }
  return true;
}

/** Calls `visit` for each patch that can be seen. It is given the same object every time. */
export function visitPatches(
  field: Field,
  levels: readonly { until: number }[],
  view: Viewpoint,
  visit: (patch: Patch) => void,
): void {
  const { eye, centre, detailDistance, frustum } = view;
  const side = field.size / PATCHES;
  for (const { right, down } of nearestFirst) {
    patch.column = Math.floor(centre.x / side) + right;
    patch.row = Math.floor(centre.z / side) + down;
    box.min.set(patch.column * side, 0, patch.row * side);
    box.max.set(box.min.x + side, 0, box.min.z + side);
    if (box.distanceToPoint(centre) >= field.size / 2) continue;

    const sparsity = sparsityAt(box.distanceToPoint(eye), detailDistance);
    const reach = TALLEST * field.height + field.width * sparsity;
    if (frustum && !reachesInto(frustum, box, reach)) continue;

    const kept = field.bladesPerPatch * lastRank(sparsity);
    patch.batches = Math.ceil(kept / batchSize(field));
    patch.level = 0;
    while (sparsity >= levels[patch.level].until) patch.level++;
    patch.morph = MathUtils.smoothstep(sparsity / levels[patch.level].until, 0.65, 1);
    visit(patch);
  }
}
