import { MathUtils } from 'three';
import type { DrawnBlade } from './bake.ts';
import { coarsen, type FlatBlade, verticesOf } from './blade-geometry.ts';
import { type Clearing, type Field, sow, sparsityAt, thinning, vigour } from './meadow.ts';
import { batchSize, type Viewpoint, visitPatches } from './patches.ts';

/** A blade at one level of detail, and where each of its vertices lies at the next. */
export interface BladeLevel {
  vertices: [number, number][];
  targets: [number, number][];
  indices: Uint32Array;
  /** Where it hands over to the next, in units of `detailDistance`. */
  until: number;
}

const STAND_INS = [
  { segments: 6, from: 0.6 },
  { segments: 3, from: 1.1 },
  { segments: 1, from: 2 },
];

/** A unit blade itself, then each stand-in that would save at least a third of its triangles. */
export function bladeLevels(blade: FlatBlade): BladeLevel[] {
  const levels: BladeLevel[] = [];
  for (const { segments, from } of STAND_INS) {
    if (2 * segments - 1 > (2 / 3) * (blade.indices.length / 3)) continue;
    const { coarse, targets } = coarsen(blade, segments);
    levels.push({ vertices: verticesOf(blade), targets, indices: blade.indices, until: from });
    blade = coarse;
  }
  const vertices = verticesOf(blade);
  return [...levels, { vertices, targets: vertices, indices: blade.indices, until: Infinity }];
}

/** The blades that shaders/grass/meadow.vert.glsl draws from a viewpoint, less those of no width. */
export function drawnBlades(
  field: Field,
  levels: readonly BladeLevel[],
  view: Viewpoint,
  clearings: readonly Clearing[],
): DrawnBlade[] {
  const { eye, centre, detailDistance } = view;
  const drawn: DrawnBlade[] = [];
  visitPatches(field, levels, view, ({ column, row, level, morph, batches }) => {
    const { vertices: own, targets, indices } = levels[level];
    const vertices = own.map(([x, y], at): [number, number] => [
      MathUtils.lerp(x, targets[at][0], morph),
      MathUtils.lerp(y, targets[at][1], morph),
    ]);
    const count = Math.min(batches * batchSize(field), field.bladesPerPatch);
    for (let number = 0; number < count; number++) {
      const blade = sow(field, column, row, number);
      const sparsity = sparsityAt(
        Math.hypot(blade.x - eye.x, eye.y, blade.z - eye.z),
        detailDistance,
      );
      const size = vigour(blade, field, centre, clearings);
      blade.height *= size;
      blade.width *= size * thinning(number / field.bladesPerPatch, sparsity);
      if (blade.width > 0) drawn.push({ blade, vertices, indices });
    }
  });
  return drawn;
}
