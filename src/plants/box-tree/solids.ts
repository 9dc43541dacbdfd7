// Shapes for foliage. Each is closed, and fits a ball of radius 1 about the origin, or nearly.
import { Vector3 } from 'three';
import type { Solid } from './skin.ts';

/** Joins two poles through level loops of `sides` points, each given as [radius, height, turn]. */
function spindle(sides: number, loops: number[][]): Solid {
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
export function ball(sides: number, bands: number, stagger = 0): Solid {
  const loops = Array.from({ length: bands - 1 }, (_, loop) => {
    const angle = (Math.PI * (loop + 1)) / bands;
    return [Math.sin(angle), -Math.cos(angle), loop * stagger];
  });
  return spindle(sides, loops);
}

/** A cone with its point up and a shallow underside. */
export function cone(sides: number): Solid {
  return spindle(sides, [[1, -0.85]]);
}
