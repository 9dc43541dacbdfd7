import { ShapeUtils, Vector2 } from 'three';
import type { TurtleSkeleton } from '../turtle/interpret.ts';
import { MeshWriter, type TurtleMeshArrays } from './mesh-writer.ts';

/**
 * Triangulating a concave polygon can take time in the square of its corners. A mesh gets the time
 * for one polygon of this many, and any that it has no time for are filled with a fan.
 */
const MAX_CONCAVE_CORNERS = 8000;

/** Fills each polygon with triangles. They have one side, so draw them double-sided. */
export function polygonMesh({ polygons }: TurtleSkeleton): TurtleMeshArrays {
  const { count, corners, firstCorner, colours, distances } = polygons;
  const writer = new MeshWriter(firstCorner[count], firstCorner[count] - 2 * count);
  const { mesh } = writer;
  mesh.positions.set(corners);
  let budget = MAX_CONCAVE_CORNERS ** 2;
  for (let index = 0; index < count; index++) {
    const end = firstCorner[index + 1];
    const size = end - firstCorner[index];
    const first = writer.allocate(size, index, colours[index], distances[index]);
    const isFan = setNormals(mesh, first, end);
    if (!isFan && size ** 2 <= budget) {
      budget -= size ** 2;
      triangulate(writer, first, end);
      continue;
    }
    for (let corner = first + 2; corner < end; corner++) writer.triangle(first, corner - 1, corner);
  }
  // Triangulation leaves out corners that lie on a straight edge.
  return { ...mesh, indices: mesh.indices.subarray(0, writer.indexCount) };
}

/** Projects a polygon along the axis nearest its normal, and triangulates it in that plane. */
function triangulate(writer: MeshWriter, first: number, end: number): void {
  const { positions, normals } = writer.mesh;
  const normal = normals.subarray(3 * first, 3 * first + 3);
  const sizes = normal.map(Math.abs);
  const axis = sizes.indexOf(Math.max(...sizes));
  // The triangles come back anticlockwise in x and y, so x × y has to point along the normal.
  const [x, y] = (normal[axis] > 0 ? [1, 2] : [2, 1]).map((step) => (axis + step) % 3);
  const outline: Vector2[] = [];
  for (let corner = first; corner < end; corner++) {
    outline.push(new Vector2(positions[3 * corner + x], positions[3 * corner + y]));
  }
  for (const [a, b, c] of ShapeUtils.triangulateShape(outline, [])) {
    writer.triangle(first + a, first + b, first + c);
  }
}

/**
 * Sums the triangles of a fan from the first corner to find a polygon's normal.
 * Returns whether they all face one way, in which case that fan fills the polygon.
 */
function setNormals({ positions, normals }: TurtleMeshArrays, first: number, end: number): boolean {
  let x = 0;
  let y = 0;
  let z = 0;
  let isFan = true;
  for (let a = first * 3, b = a + 3, c = a + 6; c < end * 3; b = c, c += 3) {
    const ux = positions[b] - positions[a];
    const uy = positions[b + 1] - positions[a + 1];
    const uz = positions[b + 2] - positions[a + 2];
    const vx = positions[c] - positions[a];
    const vy = positions[c + 1] - positions[a + 1];
    const vz = positions[c + 2] - positions[a + 2];
    const areaX = uy * vz - uz * vy;
    const areaY = uz * vx - ux * vz;
    const areaZ = ux * vy - uy * vx;
    isFan &&= areaX * x + areaY * y + areaZ * z >= 0;
    x += areaX;
    y += areaY;
    z += areaZ;
  }
  const length = Math.sqrt(x * x + y * y + z * z);
  for (let at = first * 3; at < end * 3; at += 3) {
    normals[at] = length && x / length;
    normals[at + 1] = length && y / length;
    normals[at + 2] = length ? z / length : 1;
  }
  return isFan;
}
