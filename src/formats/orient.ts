import { Matrix4, Vector3 } from 'three';
import { FormatError } from './errors.ts';
import { checkCoordinates } from './limits.ts';
import { boundsOf, transformPoint, triples } from './points.ts';
import type { Point3 } from './types.ts';

/** Triangles as a file gives them: three indices each, and no point that none of them uses. */
export interface Surface {
  points: Point3[];
  triangles: number[];
}

/** Picks the objects to read out of those in a file. */
export type Chooser = <T extends { name: string }>(objects: T[]) => T[];

/** y first, so that it wins a tie. */
const AXES = [1, 2, 0];
const NO_AREA = 'The faces have no area.';

/** Turns and scales a blade or leaf: its root to the origin, its tip to y = 1, its face to +z. */
export function orientUpright(surface: Surface): Point3[] {
  for (const point of surface.points) checkCoordinates(point);
  const awayFromOrigin = directionFromOrigin(surface.points);
  const up = awayFromOrigin ?? longestAxis(surface.points);
  const front = facing(surface, up);
  const turn = new Matrix4().makeBasis(up.clone().cross(front), up, front).transpose();
  const points = surface.points.map((point) => transformPoint(point, turn));

  if (awayFromOrigin) return rescale(points, [0, 0, 0], boundsOf(points).max.y);
  const inverted = points.map(([x, y, z]): Point3 => [-x, -y, z]);
  const [bottom, top] = [points, inverted].map((way) => footOf(way).width);
  return footAtOrigin(top > 1.2 * bottom ? inverted : points);
}

/** Moves the middle of the lowest end to the origin, and makes the height 1. */
export function footAtOrigin(points: Point3[]): Point3[] {
  const { middle, height } = footOf(points);
  return rescale(points, middle, height);
}

function footOf(points: Point3[]): { middle: Point3; width: number; height: number } {
  const { min, max } = boundsOf(points);
  const height = max.y - min.y;
  const foot = boundsOf(points.filter(([, y]) => y <= min.y + 0.05 * height));
  const middle = foot.getCenter(new Vector3()).setY(min.y).toArray();
  return { middle, width: foot.max.x - foot.min.x, height };
}

function rescale(points: Point3[], origin: Point3, height: number): Point3[] {
  if (!(height > 0)) throw new FormatError(NO_AREA);
  const scaled = points.map((point) => point.map((value, i) => (value - origin[i]) / height));
  for (const point of scaled) checkCoordinates(point);
  return scaled as Point3[];
}

const largestAxis = (vector: Vector3): number =>
  AXES.reduce((best, axis) =>
    Math.abs(vector.getComponent(axis)) > Math.abs(vector.getComponent(best)) ? axis : best,
  );

function longestAxis(points: Point3[]): Vector3 {
  return new Vector3().setComponent(largestAxis(boundsOf(points).getSize(new Vector3())), 1);
}

/** Modellers put the origin at the root. If it is at one end, this is the way to the other. */
function directionFromOrigin(points: Point3[]): Vector3 | undefined {
  const bounds = boundsOf(points);
  const size = bounds.getSize(new Vector3());
  const centre = bounds.getCenter(new Vector3());
  const axis = largestAxis(centre);
  const [offset, extent] = [centre.getComponent(axis), size.getComponent(axis)];
  const isLong = extent > 0.6 * Math.max(...size);
  const isAtEnd = Math.abs(offset) > 0.25 * extent;
  const isNear = bounds.distanceToPoint(new Vector3()) < 0.1 * extent;
  if (!isLong || !isAtEnd || !isNear) return undefined;
  return new Vector3().setComponent(axis, Math.sign(offset));
}

/** The direction, square to `up`, from which the most area shows, however the faces are wound. */
function facing({ points, triangles }: Surface, up: Vector3): Vector3 {
  const u = new Vector3(Math.abs(up.z), Math.abs(up.x), Math.abs(up.y));
  const v = up.clone().cross(u);
  const total = new Vector3();
  let [cos, sin, shown] = [0, 0, 0];
  for (const corners of triples(triangles)) {
    const [a, b, c] = corners.map((index) => new Vector3(...points[index]));
    const normal = b.sub(a).cross(c.sub(a));
    const area = Math.hypot(normal.dot(u), normal.dot(v));
    // Doubling the angle makes opposite normals add up instead of cancelling.
    const doubled = 2 * Math.atan2(normal.dot(v), normal.dot(u));
    cos += area * Math.cos(doubled);
    sin += area * Math.sin(doubled);
    shown += area;
    total.add(normal);
  }
  if (shown === 0) throw new FormatError(NO_AREA);
  // A box or a tube shows as much from every side, and stays as it is.
  const angle = Math.hypot(cos, sin) < 1e-6 * shown ? 0 : Math.atan2(sin, cos) / 2;
  const front = u.multiplyScalar(Math.cos(angle)).addScaledVector(v, Math.sin(angle));
  return front.dot(total) < -1e-6 * shown ? front.negate() : front;
}

/** Keeps only the vertices that triangles use. `used` lists their old indices, in order. */
export function compact(triangles: number[]): { used: number[]; triangles: number[] } {
  const used = [...new Set(triangles)].sort((a, b) => a - b);
  const newIndex = new Map(used.map((old, index) => [old, index]));
  return { used, triangles: triangles.map((old) => newIndex.get(old) as number) };
}
