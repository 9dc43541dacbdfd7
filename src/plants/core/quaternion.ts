// shaders/core/quaternion.glsl is the twin of this file on the GPU.
import { Quaternion } from 'three';

/** Normalised linear interpolation: close to slerp for nearby rotations, and cheaper. */
export function nlerp(from: Quaternion, to: Quaternion, fraction: number): Quaternion {
  const sign = from.dot(to) < 0 ? -1 : 1;
  const ends = to.toArray();
  const mixed = from.toArray().map((start, part) => start + (sign * ends[part] - start) * fraction);
  return new Quaternion().fromArray(mixed).normalize();
}
