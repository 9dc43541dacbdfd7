// What the stem shaders compute, on the CPU: for diagrams, exports and tests.
import { MathUtils, type Quaternion, Vector3 } from 'three';
import { nlerp } from '../core/quaternion.ts';
import type { Stem } from './stem.ts';

export interface Ring {
  centre: Vector3;
  frame: Quaternion;
}

export function progressOf({ start, end }: Stem, grow: number): number {
  return MathUtils.clamp((grow - start) / (end - start), 0, 1);
}

export function ringAt({ centres, frames, length }: Stem, distance: number): Ring {
  const place = MathUtils.clamp(distance / Math.max(length, 1e-9), 0, 1) * (centres.length - 1);
  const index = Math.min(Math.floor(place), centres.length - 2);
  const fraction = place - index;
  return {
    centre: centres[index].clone().lerp(centres[index + 1], fraction),
    frame: nlerp(frames[index], frames[index + 1], fraction),
  };
}

export function radiusAt(stem: Stem, distance: number, grown: number): number {
  const length = Math.max(stem.length, 1e-9);
  const behindTip = MathUtils.clamp((grown - distance) / Math.max(stem.taper, 1e-9), 0, 1);
  const tip = stem.tip * Math.min(1, (10 * grown) / length);
  return (
    stem.radius *
    MathUtils.lerp(1, stem.slim, distance / length) *
    MathUtils.lerp(tip, 1, behindTip)
  );
}

/** Where a vertex of the unit cylinder goes in still air, and which way it then faces. */
export function shapeStemVertex(
  stem: Stem,
  vertex: Vector3,
  grow: number,
): { point: Vector3; normal: Vector3 } {
  const grown = progressOf(stem, grow) * stem.length;
  const distance = vertex.y * grown;
  const { centre, frame } = ringAt(stem, distance);
  const radius = radiusAt(stem, distance, grown);
  const spoke = new Vector3(vertex.x, 0, vertex.z);

  const step = 0.25 * stem.radius + 1e-9;
  const narrowing = (radiusAt(stem, distance - step, grown) - radius) / step;
  const isCap = spoke.lengthSq() < 0.5;
  const normal = spoke.clone().setY(isCap ? 2 * vertex.y - 1 : narrowing);
  return {
    point: spoke.multiplyScalar(radius).applyQuaternion(frame).add(centre),
    normal: normal.normalize().applyQuaternion(frame),
  };
}
