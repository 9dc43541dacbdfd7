import type { Vector3 } from 'three';

/** The points that `spoke` sweeps from `centre` as it turns through `angle` about `axis`. */
export function arc(centre: Vector3, spoke: Vector3, axis: Vector3, angle: number): Vector3[] {
  return Array.from({ length: 49 }, (_, index) =>
    spoke
      .clone()
      .applyAxisAngle(axis, (angle * index) / 48)
      .add(centre),
  );
}
