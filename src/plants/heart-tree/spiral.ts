// A twig that curls into a spiral. poseSpiral is the twin of spiral.vert.glsl.
import { Matrix4, Vector2, Vector3, Vector4 } from 'three';
import { bendInWind } from '../core/wind.ts';
import {
  type HeartTreePose,
  openingOf,
  type PosedVertex,
  scaleShift,
  type UnitVertex,
} from './instances.ts';
import { twigRadius } from './skeleton.ts';

const PIECES = 50;
/** Lengths are in widths of a heart. */
const FIRST_PIECE = 0.085;
const SHRINK = 0.962;
const X = new Vector3(1, 0, 0);

export class SpiralInstance {
  matrix = new Matrix4();
  /** The value of `grow` at which the wood reaches it. */
  birth = 0;
  shift = new Vector4();
  /** The turn from each piece to the next, in radians. */
  curl = 0;
}

/** The sum of `k` pieces: (1 - z^k) / (1 - z), where the complex number z shrinks and turns one. */
function spiral(k: number, curl: number): Vector2 {
  const oneMinusZTo = (power: number): Vector2 =>
    new Vector2(
      1 - SHRINK ** power * Math.cos(power * curl),
      -(SHRINK ** power) * Math.sin(power * curl),
    );
  const [numerator, denominator] = [oneMinusZTo(k), oneMinusZTo(1)];
  const product = new Vector2(numerator.dot(denominator), denominator.cross(numerator));
  return product.divideScalar(denominator.lengthSq());
}

export function poseSpiral(
  { point }: UnitVertex,
  instance: SpiralInstance,
  pose: HeartTreePose,
): PosedVertex {
  const { matrix, birth, curl } = instance;
  const shift = scaleShift(instance.shift, pose);
  const opening = openingOf(birth + shift.w, pose);
  const k = PIECES * point.y * opening;
  const centre = new Vector3(0.003 * k, ...spiral(k, curl).multiplyScalar(FIRST_PIECE));
  const radial = point
    .clone()
    .setY(0)
    .applyAxisAngle(X, k * curl);
  centre.addScaledVector(radial, twigRadius(1) * opening * (1 - 0.5 * point.y));
  return {
    point: bendInWind(pose.wind, centre.applyMatrix4(matrix).add(shift), pose.plantHeight),
    normal: radial.transformDirection(matrix),
    grown: opening > 0,
  };
}
