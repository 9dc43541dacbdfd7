import { Vector2 } from 'three';
import { between, seededRandom } from '../../../src/plants/core/random.ts';
import type { Pen } from '../../../src/stage';
import { roles } from '../roles.ts';

const ACROSS = 3;
const random = seededRandom(4);
const seeds = Array.from({ length: ACROSS ** 2 }, (_, square) =>
  new Vector2(square % ACROSS, Math.floor(square / ACROSS)).add({
    x: between(random, 0.15, 0.85),
    y: between(random, 0.15, 0.85),
  }),
);
const frame = [0, 1, 1, 0].map((x, corner) => new Vector2(x, corner >> 1).multiplyScalar(ACROSS));

/** The part of a polygon that is nearer to `site` than to `other`. */
function nearerTo(polygon: Vector2[], site: Vector2, other: Vector2): Vector2[] {
  const lead = (point: Vector2): number =>
    point.distanceToSquared(other) - point.distanceToSquared(site);
  return polygon.flatMap((from, index) => {
    const to = polygon[(index + 1) % polygon.length];
    const [a, b] = [lead(from), lead(to)];
    const crossing = a * b < 0 ? [from.clone().lerp(to, a / (a - b))] : [];
    return a >= 0 ? [from, ...crossing] : crossing;
  });
}

const cells = seeds.map((site) =>
  seeds.reduce((cell, other) => nearerTo(cell, site, other), frame),
);

/** A grid, a point in each square, and the cells around them, in a square of the given side. */
export function drawVoronoi(pen: Pen, corner: Vector2, side: number, opacity: number): void {
  const placed = (point: Vector2): Vector2 => corner.clone().addScaledVector(point, side / ACROSS);
  const rule = { colour: 'faint', width: 1, dashed: true, opacity };
  for (let line = 1; line < ACROSS; line++) {
    pen.segment(placed(new Vector2(line, 0)), placed(new Vector2(line, ACROSS)), rule);
    pen.segment(placed(new Vector2(0, line)), placed(new Vector2(ACROSS, line)), rule);
  }
  for (const cell of cells) {
    pen.fill(cell.map(placed), { colour: roles.curve, opacity: 0.15 * opacity });
    pen.line(cell.map(placed), { colour: roles.curve, width: 2.5, closed: true, opacity });
  }
  for (const seed of seeds) pen.dot(placed(seed), { radius: 3.5, opacity });
}
