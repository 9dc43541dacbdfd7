import type { Vector } from './grammar.ts';
import { type MeshArrays, MeshWriter } from './mesh-writer.ts';
import type { Skeleton } from './skeleton.ts';

/** Fills each polygon with triangles. They have one side, so draw them double-sided. */
export function polygonMesh({ polygons }: Skeleton): MeshArrays {
  const { count, corners, firstCorner, colours, distances } = polygons;
  const writer = new MeshWriter(firstCorner[count], firstCorner[count] - 2 * count);
  const budget = { tests: EAR_TESTS };
  writer.mesh.positions.set(corners);
  for (let index = 0; index < count; index++) {
    const size = firstCorner[index + 1] - firstCorner[index];
    const first = writer.claim(size, index, colours[index], distances[index]);
    const outline = Array.from({ length: size }, (_, corner) => first + corner);
    const normal = normalOf(corners, outline);
    for (const vertex of outline) writer.mesh.normals.set(normal, vertex * 3);
    clipEars(writer, outline, normal, budget);
  }
  return writer.mesh;
}

/** Twice the area of a triangle, as a vector along its normal. */
function areaOf(points: Float32Array, a: number, b: number, c: number): Vector {
  const [ux, uy, uz] = [0, 1, 2].map((axis) => points[b * 3 + axis] - points[a * 3 + axis]);
  const [vx, vy, vz] = [0, 1, 2].map((axis) => points[c * 3 + axis] - points[a * 3 + axis]);
  return [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
}

function normalOf(points: Float32Array, outline: number[]): Vector {
  const sum: Vector = [0, 0, 0];
  for (let corner = 2; corner < outline.length; corner++) {
    const area = areaOf(points, outline[0], outline[corner - 1], outline[corner]);
    for (let axis = 0; axis < 3; axis++) sum[axis] += area[axis];
  }
  const length = Math.hypot(...sum);
  return length ? [sum[0] / length, sum[1] / length, sum[2] / length] : [0, 0, 1];
}

/** Ear clipping can take cubic time, so a mesh gets this many tests before it settles for fans. */
const EAR_TESTS = 30_000_000;

/** Cuts off, one at a time, corners whose triangle lies inside the outline. */
function clipEars(
  writer: MeshWriter,
  outline: number[],
  normal: Vector,
  budget: { tests: number },
): void {
  const points = writer.mesh.positions;
  // Seen down the axis nearest its normal, the outline is flat enough.
  const sizes = normal.map(Math.abs);
  const axis = sizes.indexOf(Math.max(...sizes));
  const [x, y] = [(axis + 1) % 3, (axis + 2) % 3];
  const turn = (a: number, b: number, c: number): number =>
    normal[axis] *
    ((points[b * 3 + x] - points[a * 3 + x]) * (points[c * 3 + y] - points[a * 3 + y]) -
      (points[b * 3 + y] - points[a * 3 + y]) * (points[c * 3 + x] - points[a * 3 + x]));
  const around = (at: number): number[] => [0, 1, 2].map((k) => outline[(at + k) % outline.length]);

  const isConvex = outline.every((_, at) => turn(...(around(at) as Vector)) >= 0);
  for (let at = 0, misses = isConvex ? Infinity : 0; misses < outline.length; at++, misses++) {
    if (outline.length === 3 || (budget.tests -= outline.length) < 0) break;
    const [a, b, c] = around((at %= outline.length));
    const isInside = (p: number): boolean =>
      turn(a, b, p) > 0 && turn(b, c, p) > 0 && turn(c, a, p) >= 0;
    if (turn(a, b, c) < 0 || outline.some(isInside)) continue;
    writer.triangle(a, b, c);
    outline.splice((at + 1) % outline.length, 1);
    misses = -1;
  }
  for (let corner = 2; corner < outline.length; corner++) {
    writer.triangle(outline[0], outline[corner - 1], outline[corner]);
  }
}
