import { Box3, type Matrix4, Vector3 } from 'three';
import type { Point3 } from './types.ts';

const scratch = new Vector3();

export const distance = (a: Point3, b: Point3): number =>
  Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

export const transformPoint = (point: Point3, matrix: Matrix4): Point3 =>
  scratch.fromArray(point).applyMatrix4(matrix).toArray();

export function boundsOf(points: Iterable<Point3>): Box3 {
  const bounds = new Box3();
  for (const point of points) bounds.expandByPoint(scratch.fromArray(point));
  return bounds;
}

/** A flat list of numbers, three at a time. */
export function triples(values: ArrayLike<number>): Point3[] {
  return Array.from({ length: Math.floor(values.length / 3) }, (_, i) => [
    values[3 * i],
    values[3 * i + 1],
    values[3 * i + 2],
  ]);
}
