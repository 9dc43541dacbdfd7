import type { Skeleton } from '../turtle/interpret.ts';
import { type MeshArrays, MeshWriter } from './mesh-writer.ts';
import { clipEars } from './triangulate.ts';

/** Ear clipping can take cubic time, so a mesh gets this many tests before it settles for fans. */
const EAR_TESTS = 30_000_000;

/** Fills each polygon with triangles. They have one side, so draw them double-sided. */
export function polygonMesh({ polygons }: Skeleton): MeshArrays {
  const { count, corners, firstCorner, colours, distances } = polygons;
  const writer = new MeshWriter(firstCorner[count], firstCorner[count] - 2 * count);
  const budget = { tests: EAR_TESTS };
  writer.mesh.positions.set(corners);
  for (let index = 0; index < count; index++) {
    const end = firstCorner[index + 1];
    const first = writer.claim(end - firstCorner[index], index, colours[index], distances[index]);
    if (setNormals(writer.mesh, first, end)) {
      for (let corner = first + 2; corner < end; corner++)
        writer.triangle(first, corner - 1, corner);
    } else clipEars(writer, first, end, budget);
  }
  return writer.mesh;
}

/**
 * Sums the triangles of a fan from the first corner to find a polygon's normal.
 * Returns whether they all face one way, in which case that fan fills the polygon.
 */
function setNormals({ positions, normals }: MeshArrays, first: number, end: number): boolean {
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
