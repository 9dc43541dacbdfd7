// The flat blades that Foliage draws: many copies of one, merged, each with its `leafIndex`.
import type { BufferGeometry } from 'three';
import { bladeCopies, bladeGrids } from './grid.ts';
import { hullWidths } from './hull.ts';
import type { LeafStyle } from './options.ts';
import { flatBlade } from './triangles.ts';

/** Grids that just cover the leaf, for the fragment shader to cut it from. */
export function narrowGrids(
  style: LeafStyle,
  count: number,
  along: number,
  across: number,
): BufferGeometry {
  const geometry = bladeGrids(style, count, along, across);
  if (count === 0) return geometry;

  // A vertex's position is its place on the flat leaf, so moving it does not change the leaf.
  const { position } = geometry.attributes;
  const xs = Array.from({ length: position.count }, (_, vertex) => position.getX(vertex));
  const columns = [...new Set(xs)];
  const widths = hullWidths(style, columns);
  const full = Math.abs(position.getY(0));
  xs.forEach((x, vertex) => {
    position.setY(vertex, (position.getY(vertex) * widths[columns.indexOf(x)]) / full);
  });
  return geometry;
}

/** Coarse polygons with the leaf's own outline, less its finest teeth. They need no cutting. */
export function bladePolygons(
  style: LeafStyle,
  count: number,
  samples: number,
  cell: number,
): BufferGeometry {
  const toothDepth = style.toothDepth < 0.03 ? 0 : style.toothDepth;
  const { points, indices } = flatBlade({ ...style, toothDepth }, samples, cell);
  const flat = points.flatMap(({ x, y }) => [x, y, 0]);
  return bladeCopies(flat, indices, count);
}
