import { TooMuchToDrawError } from '../errors.ts';
import type { TurtleState } from './turtle-state.ts';

/** The outlines traced between `{` and `}`: leaves and petals. */
export interface TurtlePolygons {
  count: number;
  /** x, y, z of every corner of every polygon. */
  corners: Float32Array;
  /** Polygon i has the corners from `firstCorner[i]` up to `firstCorner[i + 1]`. */
  firstCorner: Uint32Array;
  /** The rest are read at the `{`, and mean what they do for a segment. */
  colours: Uint8Array;
  distances: Float32Array;
  parents: Int32Array;
  modules: Uint32Array;
}

interface TracedPolygon {
  /** The polygon that it opened inside. */
  outer: TracedPolygon | undefined;
  /** Where its corners start in `traced`. */
  from: number;
  colour: number;
  distance: number;
  parent: number;
  module: number;
}

/** Collects polygons. One may open inside another, so those under way form a stack. */
export class PolygonTracer {
  private open: TracedPolygon | undefined;
  private readonly closed: TracedPolygon[] = [];
  /** The corners of the open polygons, with the innermost's last. */
  private readonly traced: number[] = [];
  private top = 0;
  private corners = new Float32Array(3072);
  private readonly firstCorner = [0];
  private readonly limit: number;
  private cornerCount = 0;
  private tolerance = 0;

  constructor(limit: number) {
    this.limit = limit;
  }

  begin({ colour, distance, segment }: TurtleState, module: number): void {
    this.countCorner();
    const outer = this.open;
    this.open = { outer, from: this.top, colour, distance, parent: segment, module };
  }

  /** Adds a corner to the innermost open polygon, and says whether it did. */
  corner({ position, distance }: TurtleState): boolean {
    const { open, traced, top } = this;
    if (!open) return false;
    // Rounding grows with the distance walked.
    this.tolerance = distance * 1e-9;
    if (top > open.from) {
      if (this.isAt(top - 3, position, 0)) return false;
      this.countCorner();
    }
    traced[top] = position[0];
    traced[top + 1] = position[1];
    traced[top + 2] = position[2];
    this.top += 3;
    return true;
  }

  end(): void {
    const polygon = this.open;
    if (!polygon) return;
    this.open = polygon.outer;
    const { from } = polygon;
    const { traced, top, firstCorner } = this;
    const to = top > from && this.isAt(from, traced, top - 3) ? top - 3 : top;
    this.top = from;
    if (to - from < 9) return;

    let at = 3 * firstCorner[this.closed.length];
    if (at + to - from > this.corners.length) {
      const larger = new Float32Array(2 * (at + to - from));
      larger.set(this.corners);
      this.corners = larger;
    }
    const { corners } = this;
    for (let index = from; index < to; index++) corners[at++] = traced[index];
    firstCorner.push(at / 3);
    this.closed.push(polygon);
  }

  finish(): TurtlePolygons {
    const { closed, firstCorner } = this;
    const count = closed.length;
    const polygons: TurtlePolygons = {
      count,
      corners: this.corners.slice(0, 3 * firstCorner[count]),
      firstCorner: new Uint32Array(firstCorner),
      colours: new Uint8Array(count),
      distances: new Float32Array(count),
      parents: new Int32Array(count),
      modules: new Uint32Array(count),
    };
    closed.forEach(({ colour, distance, parent, module }, index) => {
      polygons.colours[index] = colour;
      polygons.distances[index] = distance;
      polygons.parents[index] = parent;
      polygons.modules[index] = module;
    });
    return polygons;
  }

  /** Whether a traced corner is where the three numbers from `points[at]` are. */
  private isAt(corner: number, points: number[], at: number): boolean {
    const { traced } = this;
    const gap =
      Math.abs(traced[corner] - points[at]) + Math.abs(traced[corner + 1] - points[at + 1]);
    return gap + Math.abs(traced[corner + 2] - points[at + 2]) <= this.tolerance;
  }

  private countCorner(): void {
    if (++this.cornerCount <= this.limit) return;
    throw new TooMuchToDrawError(this.cornerCount, 'or more polygon corners', this.limit);
  }
}
