import { Quaternion, Vector3 } from 'three';

/** A cylinder's own axis, which a frame turns to point along the path. */
export const UP: Readonly<Vector3> = new Vector3(0, 1, 0);

/** The direction of travel at each point: halfway between the segments that meet there. */
export function tangentsOf(points: readonly Vector3[]): Vector3[] {
  const direction = (from: number): Vector3 =>
    points[from] && points[from + 1]
      ? points[from + 1].clone().sub(points[from]).normalize()
      : new Vector3();

  let latest = UP.clone();
  return points.map((_, index) => {
    const halfway = direction(index - 1).add(direction(index));
    // Where the path stands still or doubles back there is no halfway, so keep the last tangent.
    if (halfway.lengthSq() > 1e-12) latest = halfway.normalize();
    return latest.clone();
  });
}

/**
 * Rotation-minimising frames: each is the one before, turned no more than the path turns.
 * After Bishop 1975, "There is more than one way to frame a curve".
 */
export function parallelTransportFrames(tangents: readonly Vector3[]): Quaternion[] {
  // #region transport
  const frame = new Quaternion();
  let previous = UP;
  return tangents.map((tangent) => {
    const turn = new Quaternion().setFromUnitVectors(previous, tangent);
    previous = tangent;
    return frame.premultiply(turn).normalize().clone();
  });
  // #endregion
}
