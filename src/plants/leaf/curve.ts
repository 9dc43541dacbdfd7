// Half a leaf's outline as one cubic Bézier curve from (0, 0) to (1, 0).
// After Michel Anders, "A OSL leaf shape shader for Cycles" (2013).
import { MathUtils, Vector2 } from 'three';

/** The four controls: an angle in degrees and a length at each end. */
export interface LeafControls {
  baseAngle: number;
  baseLength: number;
  tipAngle: number;
  tipLength: number;
}

/** The curve in powers of t: B(t) = a t³ + b t² + c t. */
export type Cubic = readonly [a: Vector2, b: Vector2, c: Vector2];

export function controlPoints(leaf: LeafControls): Vector2[] {
  const base = polar(leaf.baseAngle, leaf.baseLength);
  const tip = polar(leaf.tipAngle, leaf.tipLength);
  const beforeTip = new Vector2(1 - tip.x, tip.y);
  return [new Vector2(0, 0), base, beforeTip, new Vector2(1, 0)];
}

function polar(degrees: number, length: number): Vector2 {
  const angle = MathUtils.degToRad(degrees);
  return new Vector2(Math.cos(angle), Math.sin(angle)).multiplyScalar(length);
}

export function leafCubic(leaf: LeafControls): Cubic {
  const [, p1, p2, p3] = controlPoints(leaf);
  return [
    p3.clone().addScaledVector(p1, 3).addScaledVector(p2, -3),
    p2.clone().multiplyScalar(3).addScaledVector(p1, -6),
    p1.clone().multiplyScalar(3),
  ];
}

export function curveAt([a, b, c]: Cubic, t: number): Vector2 {
  return a.clone().multiplyScalar(t).add(b).multiplyScalar(t).add(c).multiplyScalar(t);
}

export function velocityAt([a, b, c]: Cubic, t: number): Vector2 {
  const velocity = c.clone().addScaledVector(b, 2 * t);
  return velocity.addScaledVector(a, 3 * t * t);
}

/** Four values of t, between which x(t) is monotonic. */
export function monotonicPieces([a, b, c]: Cubic): number[] {
  // x(t) turns round where 3a t² + 2b t + c = 0.
  const discriminant = b.x * b.x - 3 * a.x * c.x;
  if (discriminant <= 0) return [0, 0, 1, 1];
  // In this form a vanishing a only sends one root far away.
  const q = -b.x - (b.x < 0 ? -1 : 1) * Math.sqrt(discriminant);
  const turns = [q / (3 * a.x), c.x / q].map((t) => MathUtils.clamp(t, 0, 1));
  return [0, Math.min(...turns), Math.max(...turns), 1];
}

/** Each t in [0, 1] at which the curve crosses the upright line through `x`, in order. */
export function rootsAt(cubic: Cubic, x: number): number[] {
  const cuts = monotonicPieces(cubic);
  const isLeft = (t: number): boolean => curveAt(cubic, t).x <= x;
  return [0, 1, 2].flatMap((piece) => {
    let [from, to] = [cuts[piece], cuts[piece + 1]];
    if (isLeft(from) === isLeft(to)) return [];
    for (let step = 0; step < 40; step++) {
      const middle = (from + to) / 2;
      if (isLeft(middle) === isLeft(from)) from = middle;
      else to = middle;
    }
    return [from];
  });
}

/** The even-odd rule: a point is inside if the curve passes over it an odd number of times. */
export function isInside(cubic: Cubic, x: number, y: number): boolean {
  return rootsAt(cubic, x).filter((t) => curveAt(cubic, t).y > Math.abs(y)).length % 2 === 1;
}
