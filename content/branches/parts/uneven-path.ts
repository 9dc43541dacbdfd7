import { Vector3 } from 'three';
import { createPath, type Path } from '../../../src/plants/stem/path.ts';

/** Each segment's length and heading in degrees: long ones on the straights, short in the bends. */
// prettier-ignore
const segments = [
  [0.42, 38], [0.3, 30], [0.08, 4], [0.06, -24], [0.08, -48], [0.26, -58],
  [0.09, -30], [0.07, 4], [0.08, 40], [0.34, 62], [0.12, 86], [0.1, 122],
];

/** A path 2 long with very unequal segments. `bend` 0 lays it straight along the x axis. */
export function unevenPath(bend = 1): Path {
  const points = [new Vector3()];
  for (const [length, degrees] of segments) {
    const heading = (bend * degrees * Math.PI) / 180;
    const step = new Vector3(Math.cos(heading), Math.sin(heading)).multiplyScalar(length);
    points.push(step.add(points[points.length - 1]));
  }
  return createPath(points);
}
