import { Vector3 } from 'three';
import { seededRandom } from '../../../src/plants/core/random.ts';
import { randomTurn } from '../../../src/plants/plant/branchlet-walk.ts';
import type { Pen } from '../../../src/stage';
import { roles } from '../roles.ts';
import { arc } from './arc.ts';

/** The angle of the largest rotation that three Euler angles within ±wander add up to. */
function widestTurn(wander: number): number {
  return 2 * Math.acos(Math.cos(wander / 2) ** 3 - Math.sin(wander / 2) ** 3);
}

/** The cone that holds every possible next step, with a dot for each of many that were tried. */
export function drawCone(
  pen: Pen,
  apex: Vector3,
  ahead: Vector3,
  wander: number,
  opacity: number,
): void {
  const colour = roles.wander;
  const sideways = new Vector3(0, 0, 1).cross(ahead).normalize();
  const edge = ahead.clone().applyAxisAngle(sideways, widestTurn(wander));
  const rim = arc(apex, edge, ahead.clone().normalize(), 2 * Math.PI);
  rim.slice(1).forEach((point, index) => {
    pen.fill([apex, rim[index], point], { colour, opacity: 0.1 * opacity });
  });
  pen.line(rim, { colour, width: 1.5, opacity });

  const random = seededRandom(1);
  for (let trial = 0; trial < 140; trial++) {
    const end = ahead.clone().applyEuler(randomTurn(random, wander)).add(apex);
    pen.dot(end, { colour, radius: 1.6, opacity: 0.8 * opacity });
  }
  const lowest = rim.reduce((low, point) => (point.y < low.y ? point : low));
  pen.label('possible turns', lowest, { colour, opacity, side: [-0.3, 1], gap: 14 });
}
