// A heart that hangs on its twig, or falls. poseHeart is the twin of heart.vert.glsl.
import { MathUtils, Matrix3, Matrix4, Vector3, Vector4 } from 'three';
import { bendInWind, sway } from '../core/wind.ts';
import { ageOf, dropAt, instanceHash, isLoose, sizeAt } from './falling.ts';
import {
  type HeartTreePose,
  openingOf,
  type PosedVertex,
  scaleShift,
  type UnitVertex,
} from './instances.ts';

const [X, Y, Z] = [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)];

export class HeartInstance {
  matrix = new Matrix4();
  /** The value of `grow` at which the wood reaches it. */
  birth = 0;
  shift = new Vector4();
  /** How much light it gets, from 0 low in the crown to 1 at the top. */
  light = 0;
}

/** `row` is the heart's row in the table, which the shader reads as `gl_InstanceID`. */
export function poseHeart(
  vertex: UnitVertex,
  heart: HeartInstance,
  pose: HeartTreePose,
  row: number,
): PosedVertex {
  const { matrix, birth } = heart;
  const { wind, plantHeight, fallOptions } = pose;
  const hash = (channel: number): number => instanceHash(row, channel);
  const shift = scaleShift(heart.shift, pose);
  const opening = openingOf(birth + shift.w, pose);
  const age = ageOf(row, wind.time, fallOptions);
  const loose = isLoose(row, pose.fall);
  const drop = loose ? dropAt(age) : 0;
  const size = (loose ? sizeAt(age, fallOptions) : 1) * opening;

  const airborne = 4 * drop * (1 - drop);
  const whirl = 2 * Math.PI * hash(3) + 9 * drop;
  const flutter = 0.3 * sway(wind, 1.3, 40 * hash(3));
  const roll = 1.1 * (hash(4) - 0.5) + 0.6 * airborne * Math.sin(whirl);
  const pitch = MathUtils.lerp(flutter - 0.7 * hash(5), -Math.PI / 2, drop ** 4);
  const yaw = drop * 14 * (hash(6) - 0.5);
  const [point, normal] = [vertex.point, vertex.normal].map((vector) =>
    vector.clone().applyAxisAngle(Z, roll).applyAxisAngle(X, pitch).applyAxisAngle(Y, yaw),
  );

  const anchor = new Vector3().setFromMatrixPosition(matrix).add(shift);
  const width = new Vector3().setFromMatrixColumn(matrix, 0).length();
  const drift = 0.15 * wind.strength * Math.min(Math.abs(anchor.y), plantHeight);
  const landing = new Vector3(Math.cos(wind.direction), 0, Math.sin(wind.direction))
    .multiplyScalar(drift)
    .add(anchor)
    .setY(width * (0.02 + 0.1 * hash(7)));
  const origin = bendInWind(wind, anchor, plantHeight).lerp(landing, drop);
  origin.addScaledVector(new Vector3(Math.cos(whirl), 0, Math.sin(whirl)), airborne * width);

  point.applyMatrix3(new Matrix3().setFromMatrix4(matrix));
  return {
    point: origin.addScaledVector(point, size),
    normal: normal.transformDirection(matrix),
    grown: opening > 0,
  };
}
