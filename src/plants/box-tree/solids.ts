// Shapes for foliage. Each is closed, and fits a sphere of radius 1 about the origin, or nearly.
import { Vector3 } from 'three';

/** Points, and three indices for each triangle, anticlockwise from outside. */
export interface IndexedMesh {
  points: Vector3[];
  indices: number[];
}

/** Joins two poles through level loops of `sides` points, each given as [radius, height, turn]. */
function lathe(sides: number, loops: number[][]): IndexedMesh {
  const points = [new Vector3(0, -1, 0), new Vector3(0, 1, 0)];
  for (const [radius, height, turn = 0] of loops) {
    for (let side = 0; side < sides; side++) {
      const angle = (2 * Math.PI * (side + turn)) / sides;
      points.push(new Vector3().setFromCylindricalCoords(radius, angle, height));
    }
  }
  const at = (loop: number, side: number): number => 2 + loop * sides + (side % sides);
  const last = loops.length - 1;
  const indices: number[] = [];
  for (let side = 0; side < sides; side++) {
    indices.push(0, at(0, side + 1), at(0, side), 1, at(last, side), at(last, side + 1));
    for (let loop = 0; loop < last; loop++) {
      indices.push(at(loop, side), at(loop, side + 1), at(loop + 1, side));
      indices.push(at(loop, side + 1), at(loop + 1, side + 1), at(loop + 1, side));
    }
  }
  return { points, indices };
}

/** `stagger` turns each loop against the last by that share of a side. */
export function sphere(sides: number, bands: number, stagger = 0): IndexedMesh {
  const loops = Array.from({ length: bands - 1 }, (_, loop) => {
    const angle = (Math.PI * (loop + 1)) / bands;
    return [Math.sin(angle), -Math.cos(angle), loop * stagger];
  });
  return lathe(sides, loops);
}

/** A cone with its point up and a shallow underside. */
export function cone(sides: number): IndexedMesh {
  return lathe(sides, [[1, -0.85]]);
}
