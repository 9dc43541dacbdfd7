// The twins of the heart tree's vertex shaders, for baking and for tests.
import { MathUtils, Matrix3, Vector3, Vector4 } from 'three';
import { bendInWind, sway, type WindState } from '../core/wind.ts';
import { ageOf, dropAt, isLoose, type Life, luck, sizeAt } from './falling.ts';
import type { Instance } from './instance-table.ts';
import { twigRadius, WOOD_DONE } from './skeleton.ts';

/** The uniforms. */
export interface HeartPose {
  grow: number;
  curvature: number;
  fall: number;
  life: Life;
  plantHeight: number;
  wind: WindState;
}

export interface Vertex {
  point: Vector3;
  normal: Vector3;
}

export type Poser = (vertex: Vertex, instance: Instance, pose: HeartPose, index: number) => Vertex;

const { clamp, lerp, smoothstep } = MathUtils;
const [X, Y, Z] = [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)];

const openingOf = (birth: number, grow: number): number =>
  smoothstep(grow, birth, birth + 1 - WOOD_DONE);

/** The shift that starts at a trait, as far as the curvature takes it. */
const shiftAt = (traits: number[], at: number, { curvature }: HeartPose): Vector4 =>
  new Vector4().fromArray(traits, at).multiplyScalar(1 - curvature);

export const poseSegment: Poser = ({ point }, { matrix, traits }, pose) => {
  const { grow, curvature, wind, plantHeight } = pose;
  const [foot, top] = [shiftAt(traits, 4, pose), shiftAt(traits, 8, pose)];
  const [footBirth, topBirth] = [traits[0] + foot.w, traits[1] + top.w];
  const [x, y, z, taper] = traits.slice(12);
  const along = point.y * clamp((grow - footBirth) / Math.max(topBirth - footBirth, 1e-6), 0, 1);
  const birth = lerp(footBirth, topBirth, along);
  const maturity = clamp((grow - birth - 1e-4) / (0.95 - birth), 0, 1) ** 0.7;

  const spoke = point.clone().setY(0).applyMatrix3(new Matrix3().setFromMatrix4(matrix));
  const [heading, before] = [Y.clone().transformDirection(matrix), new Vector3(x, y, z)];
  const tilt = ((1 - point.y) * spoke.dot(before)) / (1 + heading.dot(before));
  spoke.addScaledVector(heading.add(before), -tilt);

  const centre = new Vector3(0, along, 0).applyMatrix4(matrix).add(foot.lerp(top, along));
  const width = lerp(lerp(traits[2], traits[3], along), lerp(1, taper, along), curvature);
  centre.addScaledVector(spoke, width * maturity);
  return { point: bendInWind(wind, centre, plantHeight), normal: spoke.normalize() };
};

export const poseSpiral: Poser = ({ point }, { matrix, traits }, pose) => {
  const [birth, turn] = traits;
  const shift = shiftAt(traits, 4, pose);
  const opening = openingOf(birth + shift.w, pose.grow);
  const pieces = 50 * point.y * opening;
  const [angle, left] = [turn * pieces, 0.962 ** pieces];

  const [topY, topZ] = [1 - left * Math.cos(angle), -left * Math.sin(angle)];
  const [underY, underZ] = [1 - 0.962 * Math.cos(turn), -0.962 * Math.sin(turn)];
  const centre = new Vector3(0, topY * underY + topZ * underZ, topZ * underY - topY * underZ);
  centre.multiplyScalar(0.085 / (underY ** 2 + underZ ** 2)).setX(0.003 * pieces);

  const spoke = point.clone().setY(0).applyAxisAngle(X, angle);
  centre.addScaledVector(spoke, twigRadius(1) * opening * (1 - 0.5 * point.y));
  return {
    point: bendInWind(pose.wind, centre.applyMatrix4(matrix).add(shift), pose.plantHeight),
    normal: spoke.transformDirection(matrix),
  };
};

export const poseHeart: Poser = (vertex, { matrix, traits }, pose, heart) => {
  const { wind, plantHeight } = pose;
  const shift = shiftAt(traits, 4, pose);
  const age = ageOf(heart, wind.time, pose.life);
  const loose = isLoose(heart, pose.fall);
  const drop = loose ? dropAt(age) : 0;
  const size = (loose ? sizeAt(age, pose.life) : 1) * openingOf(traits[0] + shift.w, pose.grow);

  const airborne = 4 * drop * (1 - drop);
  const whirl = 2 * Math.PI * luck(heart, 3) + 9 * drop;
  const flutter = 0.3 * sway(wind, 1.3, 40 * luck(heart, 3));
  const roll = 1.1 * (luck(heart, 4) - 0.5) + 0.6 * airborne * Math.sin(whirl);
  const pitch = lerp(flutter - 0.7 * luck(heart, 5), -Math.PI / 2, drop ** 4);
  const spin = drop * 14 * (luck(heart, 6) - 0.5);
  const [point, normal] = [vertex.point, vertex.normal].map((vector) =>
    vector.clone().applyAxisAngle(Z, roll).applyAxisAngle(X, pitch).applyAxisAngle(Y, spin),
  );

  const home = new Vector3().setFromMatrixPosition(matrix).add(shift);
  const width = new Vector3().setFromMatrixColumn(matrix, 0).length();
  const drift = 0.15 * wind.strength * Math.min(Math.abs(home.y), plantHeight);
  const landing = new Vector3(Math.cos(wind.direction), 0, Math.sin(wind.direction))
    .multiplyScalar(drift)
    .add(home)
    .setY(width * (0.02 + 0.1 * luck(heart, 7)));
  const place = bendInWind(wind, home, plantHeight).lerp(landing, drop);
  place.addScaledVector(new Vector3(Math.cos(whirl), 0, Math.sin(whirl)), airborne * width);

  point.applyMatrix3(new Matrix3().setFromMatrix4(matrix));
  return { point: place.addScaledVector(point, size), normal: normal.transformDirection(matrix) };
};
