import type { Vector3 } from 'three';

/** The places where a turtle has stood, numbered from 0 at the root. */
export class Trail {
  /** x, y and z of each footprint. */
  readonly points: Float64Array;
  /** Steps taken since the root, and the length that they add up to. */
  readonly steps: Float64Array;
  readonly distances: Float64Array;
  count = 1;

  constructor(footprints: number) {
    this.points = new Float64Array(3 * footprints);
    this.steps = new Float64Array(footprints);
    this.distances = new Float64Array(footprints);
  }

  /** Adds the footprint that lies some steps on from an earlier one. */
  extend(from: number, heading: Vector3, steps: number, stride: number): void {
    const { points } = this;
    const to = this.count++;
    const length = steps * stride;
    points[3 * to] = points[3 * from] + length * heading.x;
    points[3 * to + 1] = points[3 * from + 1] + length * heading.y;
    points[3 * to + 2] = points[3 * from + 2] + length * heading.z;
    this.steps[to] = this.steps[from] + steps;
    this.distances[to] = this.distances[from] + length;
  }
}
