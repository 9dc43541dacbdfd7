// Where growth, curvature and wind put a vertex. pose.vert.glsl is the twin of this file on the GPU.
import { MathUtils, type Vector2, Vector3 } from 'three';
import { bendInWind, type WindState } from '../core/wind.ts';

/** What all the vertices of one tree share. */
export interface TreeAxis {
  root: Vector3;
  height: number;
  /** How far a curvature of 1 carries the top of the trunk, in x and z. */
  lean: Vector2;
}

/** What the vertices of one ring, or of one clump, share. They move as one. */
export interface BoxJoint {
  axis: TreeAxis;
  /** The centre sets out from `from` and stops at `to`. */
  from: Vector3;
  to: Vector3;
  /** The values of `grow` at which it sets out and stops, and at which it starts and ends swelling. */
  timing: readonly [number, number, number, number];
}

export interface BoxTreePose {
  grow: number;
  curvature: number;
  wind: WindState;
}

/** A curvature of 1 carries the highest tips this much further from the trunk. */
export const SPLAY = 0.45;

function progress(grow: number, start: number, end: number): number {
  return MathUtils.clamp((grow - start) / Math.max(end - start, 1e-6), 0, 1);
}

export function poseCentre({ axis, from, to, timing }: BoxJoint, pose: BoxTreePose): Vector3 {
  const { root, height, lean } = axis;
  const centre = from.clone().lerp(to, progress(pose.grow, timing[0], timing[1]));
  centre.y -= root.y;
  const arch = pose.curvature * (centre.y / height) ** 2;
  centre.x += arch * (lean.x + SPLAY * (centre.x - root.x));
  centre.z += arch * (lean.y + SPLAY * (centre.z - root.z));
  return bendInWind(pose.wind, centre, height).add(new Vector3(0, root.y, 0));
}

export function posePoint(point: Vector3, joint: BoxJoint, pose: BoxTreePose): Vector3 {
  const age = progress(pose.grow, joint.timing[2], joint.timing[3]);
  const spoke = point.clone().sub(joint.to);
  return poseCentre(joint, pose).addScaledVector(spoke, age * (2 - age));
}
