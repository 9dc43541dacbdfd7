import { CatmullRomCurve3, type Vector3 } from 'three';
import { createPath } from './path.ts';

/** Points on a smooth curve through the controls, equally many between each pair of them. */
export function sampleGuide(controls: Vector3[], segments: number): Vector3[] {
  return new CatmullRomCurve3(controls).getPoints(segments);
}

/**
 * Winds up a path like a fern's tip: its end turns `angle` radians about `axis`, and its length
 * stays the same. The curl begins at the fraction `from` of the length.
 */
export function curl(guide: Vector3[], angle: number, axis: Vector3, from = 0): Vector3[] {
  const { points, distances, length } = createPath(guide);
  const curled = [points[0]];
  for (let i = 1; i < points.length; i++) {
    const along = Math.max(0, distances[i] / length - from) / (1 - from);
    const segment = points[i].clone().sub(points[i - 1]);
    segment.applyAxisAngle(axis, angle * along ** 3);
    curled.push(segment.add(curled[i - 1]));
  }
  return curled;
}
