import { MathUtils, Vector3 } from 'three';
import type { Pen, Place, Style } from '../../../src/stage';

/** `count` + 1 results, for fractions from 0 to 1. */
export const sample = <T>(count: number, at: (fraction: number) => T): T[] =>
  Array.from({ length: count + 1 }, (_, index) => at(index / count));

export const pointsOf = (positions: Float32Array): Vector3[] =>
  Array.from({ length: positions.length / 3 }, (_, at) =>
    new Vector3().fromArray(positions, 3 * at),
  );

export const trianglesOf = <P>(points: readonly P[], indices: Uint32Array): P[][] =>
  Array.from({ length: indices.length / 3 }, (_, at) =>
    [0, 1, 2].map((corner) => points[indices[3 * at + corner]]),
  );

/** Up one edge of a strip and down the other. */
export const stripOutline = <P>(strip: readonly P[]): P[] => [
  ...strip.filter((_, at) => at % 2 === 0),
  ...strip.filter((_, at) => at % 2 === 1).reverse(),
];

export function drawTriangles(pen: Pen, points: Place[], indices: Uint32Array, style: Style): void {
  for (const corners of trianglesOf(points, indices)) pen.line(corners, { ...style, closed: true });
}

/** The place on the ground that is `radius` from the origin, at an angle from +x toward +z. */
export const onGround = (angle: number, radius: number): Vector3 =>
  new Vector3(radius * Math.cos(angle), 0, radius * Math.sin(angle));

export const groundArc = (from: number, to: number, radius: number): Vector3[] =>
  sample(64, (fraction) => onGround(MathUtils.lerp(from, to, fraction), radius));

/** The direction of a place on the ground, in degrees. */
export const bearing = ({ x, z }: Vector3): number => MathUtils.radToDeg(Math.atan2(z, x));

/** With a true minus sign, and never −0. */
export const fixed = (value: number, digits: number): string =>
  (Number(value.toFixed(digits)) + 0).toFixed(digits).replace('-', '−');
