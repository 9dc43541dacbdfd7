// A blade's levels of detail. Each morphs into the next, so that the swap does not pop.
import {
  bladeArea,
  bladeFromRows,
  type BladeRow,
  bladeVertices,
  type GrassBladeGeometry,
} from './blade-geometry.ts';

/** A blade at one level of detail, and where each of its vertices lies at the next. */
export interface BladeLevel {
  vertices: [number, number][];
  morphTargets: [number, number][];
  indices: Uint32Array;
  /** Where the next level takes over, in units of `detailDistance`. */
  maxDistance: number;
}

const SIMPLER_LEVELS = [
  { segments: 6, minDistance: 0.6 },
  { segments: 3, minDistance: 1.1 },
  { segments: 1, minDistance: 2 },
];

/** A unit blade itself, then each simpler level that saves at least a third of the triangles. */
export function bladeLevels(blade: GrassBladeGeometry): BladeLevel[] {
  const levels: BladeLevel[] = [];
  for (const { segments, minDistance } of SIMPLER_LEVELS) {
    const { indices } = blade;
    if (2 * segments - 1 > (2 / 3) * (indices.length / 3)) continue;
    const { coarse, morphTargets } = simplifyBlade(blade, segments);
    levels.push({
      vertices: bladeVertices(blade),
      morphTargets,
      indices,
      maxDistance: minDistance,
    });
    blade = coarse;
  }
  const [vertices, indices] = [bladeVertices(blade), blade.indices];
  return [...levels, { vertices, morphTargets: vertices, indices, maxDistance: Infinity }];
}

/**
 * A coarser copy of a unit blade, with the same area, and for each of the blade's vertices the
 * coarse vertex that it morphs to. Fully morphed, the blade has the copy's shape.
 */
export function simplifyBlade(
  blade: GrassBladeGeometry,
  segments: number,
): { coarse: GrassBladeGeometry; morphTargets: [number, number][] } {
  // A little above each row, in case the blade starts from a point.
  const edges = Array.from({ length: segments }, (_, row) => rowAt(blade, (row + 0.1) / segments));
  const middle = ([, left, right]: BladeRow): number => (left + right) / 2;
  const tip = middle(rowAt(blade, 1));
  const rowsAt = (scale: number): BladeRow[] => [
    ...edges.map((edge, row): BladeRow => {
      const halfWidth = (scale * (edge[2] - edge[1])) / 2;
      return [row / segments, middle(edge) - halfWidth, middle(edge) + halfWidth];
    }),
    [1, tip, tip],
  ];
  const rows = rowsAt(bladeArea(blade) / (bladeArea(bladeFromRows(rowsAt(1))) || 1));

  const morphTargets = bladeVertices(blade).map(([x, y]): [number, number] => {
    const [height, left, right] = rows[Math.round(y * segments)];
    return [x < middle(rowAt(blade, y)) ? left : right, height];
  });
  return { coarse: bladeFromRows(rows), morphTargets };
}

/** Where a horizontal line at `y` enters and leaves the blade. */
function rowAt(blade: GrassBladeGeometry, y: number): BladeRow {
  const vertices = bladeVertices(blade);
  const crossings = [...blade.indices].flatMap((index, at) => {
    const [ax, ay] = vertices[index];
    const [bx, by] = vertices[blade.indices[at % 3 === 2 ? at - 2 : at + 1]];
    const along = (y - ay) / (by - ay);
    return along >= 0 && along <= 1 ? [ax + along * (bx - ax)] : [];
  });
  return crossings.length ? [y, Math.min(...crossings), Math.max(...crossings)] : [y, 0, 0];
}
