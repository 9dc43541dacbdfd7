// The twin of shaders/ivy/pose.vert.glsl.
import { Euler, MathUtils, Matrix4, Vector3 } from 'three';
import { gustAt, type WindState } from '../core/wind.ts';
import { type IvyLeaf, OPENING } from './ivy.ts';

export interface IvyPose {
  grow: number;
  turn: number;
  standOut: number;
  wind: WindState;
}

export function unfoldOf({ birth, ripeness }: IvyLeaf, grow: number): number {
  return ripeness * MathUtils.clamp((grow - birth) / OPENING, 0, 1);
}

/** From the blade's own space to the plant's. */
export function ivyLeafMatrix(leaf: IvyLeaf, { grow, turn, standOut, wind }: IvyPose): Matrix4 {
  const gust = gustAt(wind, leaf.anchor.x, leaf.anchor.z) * (0.15 + 0.3 * leaf.variation);
  const lift = MathUtils.lerp(0.3, leaf.lift, turn) + Math.abs(gust);
  const swing = turn * leaf.swing + gust * Math.cos(wind.direction);
  const angles = new Euler(turn * leaf.roll, -lift, swing, 'ZYX');
  const scale = new Vector3().setScalar(leaf.size * Math.sqrt(unfoldOf(leaf, grow)));
  return new Matrix4()
    .compose(leaf.anchor, leaf.frame, scale)
    .multiply(new Matrix4().makeRotationFromEuler(angles))
    .multiply(new Matrix4().makeTranslation(-0.55 * (1 - standOut), 0, 0));
}
