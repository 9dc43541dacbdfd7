// One blade of grass, after Albert Pető, "Modeling a grass field in three.js" (2016).
// shaders/grass/blade.glsl is its twin on the GPU.
import { MathUtils, Vector3 } from 'three';
import { gustAt, sway, type WindState } from '../core/wind.ts';

/** All that makes one blade differ from the next. */
export interface Blade {
  /** Where it is rooted. */
  x: number;
  z: number;
  height: number;
  width: number;
  /** The way it leans, in radians from +x toward +z, as the wind's direction is measured. */
  facing: number;
  /** The share of `curvature` that is its bend at rest. */
  droop: number;
  /** How far it sways, in radians; how often, in cycles a second; and from where in the cycle. */
  amplitude: number;
  frequency: number;
  phase: number;
  /** How far a full gust bends it, in radians. */
  give: number;
  /** How far a gust's front has gone past when the blade first feels it. */
  lag: number;
  /** 0 is lush and 1 is straw. */
  dryness: number;
  brightness: number;
}

/** One unit tall and wide, at the origin, leaning toward −z. */
export const plainBlade: Readonly<Blade> = {
  x: 0,
  z: 0,
  height: 1,
  width: 1,
  facing: -Math.PI / 2,
  droop: 1,
  amplitude: 0,
  frequency: 0.5,
  phase: 0,
  give: 0.5,
  lag: 0,
  dryness: 0,
  brightness: 1,
};

/** What all the blades of a field share. */
export interface Conditions {
  grow: number;
  curvature: number;
  wind: WindState;
  /** The share of the twist toward a gust that blades follow. */
  twist: number;
}

export interface BladePose {
  bend: number;
  twist: number;
  gust: number;
}

/** The share of its length below which a blade does not twist. */
export const KNEE = 0.3;

const [X, Y] = [new Vector3(1, 0, 0), new Vector3(0, 1, 0)];

/** Where `s` along an upright line ends up, once the line has curled through `theta` by there. */
export function arcPoint(s: number, theta: number): Vector3 {
  const square = theta ** 2;
  if (square < 0.04) {
    return new Vector3(0, 1 - square / 6, -theta * (0.5 - square / 24)).multiplyScalar(s);
  }
  return new Vector3(0, Math.sin(theta), Math.cos(theta) - 1).multiplyScalar(s / theta);
}

/** The least turn that shows the wind one of a blade's faces: `side` 1 its back, −1 its front. */
export function faceWind(facing: number, direction: number): { turn: number; side: number } {
  const halfTurns = Math.floor((direction - facing) / Math.PI + 0.5);
  return { turn: direction - facing - Math.PI * halfTurns, side: halfTurns % 2 === 0 ? 1 : -1 };
}

export function poseOf(blade: Blade, { curvature, wind, twist }: Conditions): BladePose {
  const [cos, sin] = [Math.cos(wind.direction), Math.sin(wind.direction)];
  const gust = gustAt(wind, blade.x + blade.lag * cos, blade.z + blade.lag * sin);
  const { turn, side } = faceWind(blade.facing, wind.direction);
  const swing = blade.amplitude * sway(wind, blade.frequency, blade.phase);
  return {
    bend: curvature * blade.droop + swing + side * blade.give * gust,
    twist: twist * turn * MathUtils.clamp(gust, -1, 1),
    gust,
  };
}

/** Scales, bends, turns and moves the vertex that is `across` and `along` a unit flat blade. */
export function placeOnBlade(
  blade: Blade,
  { bend, twist }: BladePose,
  grow: number,
  [across, along]: readonly [number, number],
): { point: Vector3; normal: Vector3 } {
  const length = blade.height * grow;
  const theta = bend * (along - KNEE);
  const point = arcPoint(length * (along - KNEE), theta);
  point.x = across * blade.width * Math.sqrt(grow);
  const normal = new Vector3(across, Math.sin(theta), Math.cos(theta)).normalize();

  const twisted = twist * MathUtils.smoothstep(along, KNEE, 2 * KNEE);
  for (const vector of [point, normal]) {
    vector.applyAxisAngle(Y, -twisted).applyAxisAngle(X, -bend * KNEE);
  }
  point.add(arcPoint(length * KNEE, bend * KNEE));
  for (const vector of [point, normal]) vector.applyAxisAngle(Y, -blade.facing - Math.PI / 2);
  return { point: point.add(new Vector3(blade.x, 0, blade.z)), normal };
}
