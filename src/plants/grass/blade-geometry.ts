/** Triangles that lie flat in the x-y plane, with the root at y = 0. */
export interface GrassBladeGeometry {
  /** x, y and z of each vertex. */
  positions: Float32Array;
  indices: Uint32Array;
}

/** The left and right edges of a blade at one height. */
export type BladeRow = readonly [y: number, left: number, right: number];

/** Joins rows, from the root up. A last row of no width is one vertex. */
export function bladeFromRows(rows: BladeRow[]): GrassBladeGeometry {
  const positions = rows.flatMap(([y, left, right]) => [left, y, 0, right, y, 0]);
  const indices = rows.slice(1).flatMap((_, row) => [0, 1, 2, 2, 1, 3].map((at) => 2 * row + at));
  const [, left, right] = rows[rows.length - 1];
  const end = left === right ? -3 : undefined;
  return {
    positions: new Float32Array(positions.slice(0, end)),
    indices: new Uint32Array(indices.slice(0, end)),
  };
}

/** Widest a third of the way up, and almost closed at the tip. */
const taperedWidth = (y: number): number => 0.05 * (0.02 + (0.7 + 1.2 * y) * (1 - y ** 1.5));

/** A strip of triangles one unit tall. The default has 36 vertices and 34 triangles. */
export function bladeStrip(segments = 17, widthAt = taperedWidth): GrassBladeGeometry {
  if (!Number.isInteger(segments) || segments < 1) {
    throw new RangeError(`A blade needs a whole number of segments, 1 or more, not ${segments}.`);
  }
  const heights = Array.from({ length: segments + 1 }, (_, row) => row / segments);
  return bladeFromRows(heights.map((y) => [y, -widthAt(y) / 2, widthAt(y) / 2]));
}

/** The x and y of each vertex. */
export function bladeVertices({ positions }: GrassBladeGeometry): [number, number][] {
  return Array.from({ length: positions.length / 3 }, (_, at) => [
    positions[3 * at],
    positions[3 * at + 1],
  ]);
}

/** The blade scaled to be one unit tall and wide, and its original width over its height. */
export function unitBlade({
  positions,
  indices,
}: GrassBladeGeometry): GrassBladeGeometry & { aspect: number } {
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
  const scaled = bladeVertices({ positions, indices }).flatMap(([x, y]) => [
    (x - (left + right) / 2) / width,
    (y - root) / height,
    0,
  ]);
  return { positions: new Float32Array(scaled), indices, aspect: width / height };
}

export function bladeArea(blade: GrassBladeGeometry): number {
  const vertices = bladeVertices(blade);
  let area = 0;
  for (let at = 0; at < blade.indices.length; at += 3) {
    const [[ax, ay], [bx, by], [cx, cy]] = [0, 1, 2].map((n) => vertices[blade.indices[at + n]]);
    area += Math.abs((bx - ax) * (cy - ay) - (cx - ax) * (by - ay)) / 2;
  }
  return area;
}
