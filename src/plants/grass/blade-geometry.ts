/** Triangles that lie flat in the x-y plane, with the root at y = 0. */
export interface FlatBlade {
  /** x, y and z of each vertex. */
  positions: Float32Array;
  indices: Uint32Array;
}

/** The left and right edges of a blade at one height. */
export type Row = readonly [y: number, left: number, right: number];

/** Joins rows, from the root up. A last row of no width is one vertex. */
export function bladeFromRows(rows: Row[]): FlatBlade {
  const positions = rows.flatMap(([y, left, right]) => [left, y, 0, right, y, 0]);
  const indices = rows.slice(1).flatMap((_, row) => [0, 1, 2, 2, 1, 3].map((at) => 2 * row + at));
  const [, left, right] = rows[rows.length - 1];
  const end = left === right ? -3 : undefined;
  return {
    positions: new Float32Array(positions.slice(0, end)),
    indices: new Uint32Array(indices.slice(0, end)),
  };
}

/** Widest a third of the way up, and all but closed at the tip. */
const grassOutline = (y: number): number => 0.05 * (0.02 + (0.7 + 1.2 * y) * (1 - y ** 1.5));

/** A ladder of triangles one unit tall. The default has 36 vertices and 34 triangles. */
export function bladeStrip(segments = 17, widthAt = grassOutline): FlatBlade {
  if (!Number.isInteger(segments) || segments < 1) {
    throw new RangeError(`A blade needs a whole number of segments, 1 or more, not ${segments}.`);
  }
  const heights = Array.from({ length: segments + 1 }, (_, row) => row / segments);
  return bladeFromRows(heights.map((y) => [y, -widthAt(y) / 2, widthAt(y) / 2]));
}

/** The x and y of each vertex. */
export function verticesOf({ positions }: FlatBlade): [number, number][] {
  return Array.from({ length: positions.length / 3 }, (_, at) => [
    positions[3 * at],
    positions[3 * at + 1],
  ]);
}

/** The blade scaled to be one unit tall and wide, and the width it had for its height. */
export function unitBlade({ positions, indices }: FlatBlade): FlatBlade & { aspect: number } {
  const count = positions.length / 3;
  if (!Number.isInteger(count) || !positions.every(Number.isFinite)) {
    throw new RangeError("A blade's positions must be finite numbers, three for each vertex.");
  }
  if (indices.length === 0 || indices.length % 3 !== 0 || indices.some((at) => at >= count)) {
    throw new RangeError(`A blade's indices must name triangles among its ${count} vertices.`);
  }
  const [[left, right], [root, tip], [back, front]] = [0, 1, 2].map((axis) => {
    const values = positions.filter((_, at) => at % 3 === axis).sort();
    return [values[0], values[count - 1]];
  });
  const [width, height] = [right - left, tip - root];
  if (width === 0 || height === 0 || front - back > 0.1 * height) {
    const extent = [width, height, front - back].map((side) => +side.toPrecision(3)).join(' by ');
    throw new RangeError(`A blade must lie flat in the x-y plane, but this one is ${extent}.`);
  }
  const scaled = verticesOf({ positions, indices }).flatMap(([x, y]) => [
    (x - (left + right) / 2) / width,
    (y - root) / height,
    0,
  ]);
  return { positions: new Float32Array(scaled), indices, aspect: width / height };
}

export function areaOf(blade: FlatBlade): number {
  const vertices = verticesOf(blade);
  let area = 0;
  for (let at = 0; at < blade.indices.length; at += 3) {
    const [[ax, ay], [bx, by], [cx, cy]] = [0, 1, 2].map((n) => vertices[blade.indices[at + n]]);
    area += Math.abs((bx - ax) * (cy - ay) - (cx - ax) * (by - ay)) / 2;
  }
  return area;
}

/** Where a level line at `y` enters and leaves the blade. */
function rowAt(blade: FlatBlade, y: number): Row {
  const vertices = verticesOf(blade);
  const crossings = [...blade.indices].flatMap((index, at) => {
    const [ax, ay] = vertices[index];
    const [bx, by] = vertices[blade.indices[at % 3 === 2 ? at - 2 : at + 1]];
    const along = (y - ay) / (by - ay);
    return along >= 0 && along <= 1 ? [ax + along * (bx - ax)] : [];
  });
  return crossings.length ? [y, Math.min(...crossings), Math.max(...crossings)] : [y, 0, 0];
}

/**
 * A stand-in for a unit blade, with fewer segments and the same area, and the vertex of it that
 * each of the blade's own slides to. Once they have all slid, the two can be swapped unseen.
 */
export function coarsen(
  blade: FlatBlade,
  segments: number,
): { coarse: FlatBlade; targets: [number, number][] } {
  // A little above each row, in case the blade starts from a point.
  const edges = Array.from({ length: segments }, (_, row) => rowAt(blade, (row + 0.1) / segments));
  const middle = ([, left, right]: Row): number => (left + right) / 2;
  const tip = middle(rowAt(blade, 1));
  const rowsAt = (scale: number): Row[] => [
    ...edges.map((edge, row): Row => {
      const reach = (scale * (edge[2] - edge[1])) / 2;
      return [row / segments, middle(edge) - reach, middle(edge) + reach];
    }),
    [1, tip, tip],
  ];
  const rows = rowsAt(areaOf(blade) / (areaOf(bladeFromRows(rowsAt(1))) || 1));

  const targets = verticesOf(blade).map(([x, y]): [number, number] => {
    const [height, left, right] = rows[Math.round(y * segments)];
    return [x < middle(rowAt(blade, y)) ? left : right, height];
  });
  return { coarse: bladeFromRows(rows), targets };
}
