import { TooMuchToDrawError } from './errors.ts';
import type { TurtleState } from './turtle-state.ts';

/** The outlines traced between `{` and `}`: leaves and petals. */
export interface Polygons {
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

interface Outline {
  corners: number[];
  colour: number;
  distance: number;
  parent: number;
  module: number;
}

function isAt(corners: number[], index: number, [x, y, z]: number[], tolerance: number): boolean {
  const gap = Math.abs(corners[index] - x) + Math.abs(corners[index + 1] - y);
  return gap + Math.abs(corners[index + 2] - z) <= tolerance;
}

/** Collects polygons. One may open inside another, so those under way form a stack. */
export class PolygonTracer {
  private readonly open: Outline[] = [];
  private readonly closed: Outline[] = [];
  private readonly limit: number;
  private cornerCount = 0;
  private tolerance = 0;

  constructor(limit: number) {
    this.limit = limit;
  }

  begin({ colour, distance, segment }: TurtleState, module: number): void {
    this.countCorner();
    this.open.push({ corners: [], colour, distance, parent: segment, module });
  }

  /** Adds a corner to the innermost open polygon, and says whether it did. */
  corner({ position, distance }: TurtleState): boolean {
    if (!this.open.length) return false;
    const { corners } = this.open[this.open.length - 1];
    // Rounding grows with the distance walked.
    this.tolerance = distance * 1e-9;
    if (corners.length && isAt(corners, corners.length - 3, position, this.tolerance)) return false;
    if (corners.length) this.countCorner();
    corners.push(position[0], position[1], position[2]);
    return true;
  }

  end(): void {
    const outline = this.open.pop();
    if (!outline) return;
    const { corners } = outline;
    if (corners.length && isAt(corners, 0, corners.slice(-3), this.tolerance)) corners.length -= 3;
    if (corners.length >= 9) this.closed.push(outline);
  }

  private countCorner(): void {
    if (++this.cornerCount <= this.limit) return;
    throw new TooMuchToDrawError(this.cornerCount, 'or more polygon corners', this.limit);
  }

  finish(): Polygons {
    const { closed } = this;
    const firstCorner = new Uint32Array(closed.length + 1);
    closed.forEach(({ corners }, index) => {
      firstCorner[index + 1] = firstCorner[index] + corners.length / 3;
    });
    const corners = new Float32Array(firstCorner[closed.length] * 3);
    closed.forEach((outline, index) => corners.set(outline.corners, firstCorner[index] * 3));
    return {
      count: closed.length,
      corners,
      firstCorner,
      colours: new Uint8Array(closed.map(({ colour }) => colour)),
      distances: new Float32Array(closed.map(({ distance }) => distance)),
      parents: new Int32Array(closed.map(({ parent }) => parent)),
      modules: new Uint32Array(closed.map(({ module }) => module)),
    };
  }
}
