import { Triangle, Vector3 } from 'three';
import { cornersOf } from '../../../src/plants/box-tree/skeleton.ts';
import { addSides } from '../../../src/plants/box-tree/skin.ts';
import type { IndexedMesh } from '../../../src/plants/box-tree/solids.ts';
import type { Pen } from '../../../src/stage';
import { roles } from '../roles.ts';
import { isFrontFacing } from './facing.ts';

export interface Stack extends IndexedMesh {
  uvs: number[][];
}

/** The corners of a stack's rings, from the ground up. The stack is 2 high. */
export function stackRings(boxes: number, curvature: number): Vector3[][] {
  return Array.from({ length: boxes + 1 }, (_, ring) => {
    const up = ring / boxes;
    const centre = new Vector3(0.55 * curvature * up * up, 2 * up, 0);
    return cornersOf({ centre, width: 0.62 - 0.2 * up, angle: SEAM_TO_THE_FRONT });
  });
}

const SEAM_TO_THE_FRONT = 0.95;
const corners = [0, 1, 2, 3];

/** Every box has eight vertices of its own, and is lifted by `gap` above the last. */
export function separateBoxes(rings: Vector3[][], gap: number): Stack {
  const stack: Stack = { points: [], indices: [], uvs: [] };
  for (let box = 0; box < rings.length - 1; box++) {
    const addRing = (ring: number): number[] =>
      corners.map((corner) => {
        stack.uvs.push([corner, ring]);
        return stack.points.push(new Vector3(0, box * gap, 0).add(rings[ring][corner])) - 1;
      });
    addSides(stack.indices, addRing(box), addRing(box + 1));
  }
  return stack;
}

/** Neighbours share a ring. With `seam`, each ring repeats its first corner, at u = 4. */
export function sharedRings(rings: Vector3[][], gap: number, seam: boolean): Stack {
  const columns = seam ? [...corners, 4] : corners;
  const stack: Stack = { points: [], indices: [], uvs: [] };
  rings.forEach((square, ring) => {
    const lift = (gap * ring * (rings.length - 2)) / (rings.length - 1);
    for (const u of columns) {
      stack.points.push(new Vector3(0, lift, 0).add(square[u % 4]));
      stack.uvs.push([u, ring]);
    }
    if (ring === 0) return;
    const at = (row: number, column: number): number =>
      row * columns.length + (column % columns.length);
    for (const side of corners) {
      const [a, b, c, d] = [
        at(ring - 1, side),
        at(ring - 1, side + 1),
        at(ring, side + 1),
        at(ring, side),
      ];
      stack.indices.push(a, b, c, a, c, d);
    }
  });
  return stack;
}

/** One normal for each vertex: the mean of its triangles' normals, each weighted by its angle there. */
export function vertexNormals({ points, indices }: IndexedMesh): Vector3[] {
  const normals = points.map(() => new Vector3());
  indices.forEach((index, at) => {
    const [a, b, c] = [0, 1, 2].map((k) => points[indices[at - (at % 3) + ((at + k) % 3)]]);
    const angle = b.clone().sub(a).angleTo(c.clone().sub(a));
    normals[index].addScaledVector(Triangle.getNormal(a, b, c, new Vector3()), angle);
  });
  return normals.map((normal) => normal.normalize());
}

/** An arrow out of each side that faces the viewer. */
export function drawFaceNormals(pen: Pen, { points, indices }: IndexedMesh): void {
  for (let first = 0; first < indices.length; first += 6) {
    const [a, b, c] = indices.slice(first, first + 3).map((index) => points[index]);
    if (!isFrontFacing(pen, [a, b, c])) continue;
    const foot = a.clone().lerp(c, 0.5);
    const head = Triangle.getNormal(a, b, c, new Vector3()).multiplyScalar(0.4).add(foot);
    pen.arrow(foot, head, { colour: roles.normal, width: 2.5 });
  }
}
