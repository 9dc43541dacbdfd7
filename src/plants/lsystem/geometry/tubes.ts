import { checkOption, integerInRange, nonNegative } from '../../core/options.ts';
import type { TurtleSegments, TurtleSkeleton } from '../turtle/interpret.ts';
import { MeshWriter, type TurtleMeshArrays } from './mesh-writer.ts';

export interface TubeOptions {
  /** Vertices in a ring. */
  sides?: number;
  /** Multiplies every radius. Without it, `autoThickness` chooses. */
  thickness?: number;
  /** No tube is thinner than this. */
  minRadius?: number;
}

/**
 * Grammars often give widths in pixels, or none. This is the factor that brings the widest radius
 * to between 1/400 and 1/30 of the plant's size; it is 1 for widths that are already sensible.
 */
export function autoThickness({ segments, bounds: { min, max } }: TurtleSkeleton): number {
  const size = Math.max(max[0] - min[0], max[1] - min[1], max[2] - min[2]);
  let [widest, total] = [0, 0];
  for (let index = 0; index < segments.count; index++) {
    widest = Math.max(widest, segments.radii[index]);
    total += segments.lengths[index];
  }
  // A curve that fills the plane must stay thin enough to leave gaps.
  const thinnest = Math.min(size / 400, (size * size) / total / 4);
  return widest ? Math.min(Math.max(widest, thinnest), size / 30) / widest : 1;
}

/** The cosine of the sharpest bend that one tube can take: a little over a right angle. */
const MIN_BEND_COSINE = -0.2;

/** For each segment, the child that continues its tube, or -1: the straightest that touches it. */
function findContinuations(segments: TurtleSegments): Int32Array {
  const { count, parents, starts, ends, frames, colours, lengths } = segments;
  const continuations = new Int32Array(count).fill(-1);
  const straightest = new Float32Array(count).fill(MIN_BEND_COSINE);
  for (let child = 0; child < count; child++) {
    const parent = parents[child];
    if (parent < 0 || colours[parent] !== colours[child]) continue;
    let cosine = 0;
    let gap = 0;
    for (let axis = 0; axis < 3; axis++) {
      cosine += frames[parent * 9 + axis] * frames[child * 9 + axis];
      gap += Math.abs(ends[parent * 3 + axis] - starts[child * 3 + axis]);
    }
    if (gap > lengths[child] * 1e-3 || cosine <= straightest[parent]) continue;
    straightest[parent] = cosine;
    continuations[parent] = child;
  }
  return continuations;
}

/** Wraps each unbroken run of segments in one closed tube, with a shared ring at every joint. */
export function tubeMesh(skeleton: TurtleSkeleton, options: TubeOptions = {}): TurtleMeshArrays {
  const { sides = 6, thickness = autoThickness(skeleton), minRadius = 0 } = options;
  checkOption('A tube', 'sides', sides, integerInRange(3));
  checkOption('A tube', 'thickness', thickness, nonNegative);
  checkOption('A tube', 'minRadius', minRadius, nonNegative);
  const { segments } = skeleton;
  const continuations = findContinuations(segments);
  let tubes = 0;
  for (let index = 0; index < segments.count; index++) if (continuations[index] < 0) tubes++;
  const rings = segments.count + tubes;
  const writer = new TubeWriter(segments, sides, rings, tubes);
  const radius = (index: number): number => Math.max(segments.radii[index] * thickness, minRadius);

  for (let first = 0; first < segments.count; first++) {
    const parent = segments.parents[first];
    if (parent >= 0 && continuations[parent] === first) continue;
    let ring = writer.begin(first, radius(first));
    for (let index = first; index >= 0; index = continuations[index]) {
      const next = continuations[index] < 0 ? index : continuations[index];
      ring = writer.extend(ring, index, next, radius(next));
      if (next === index) writer.cap(ring, index, 1, radius(index));
    }
  }
  return writer.mesh;
}

class TubeWriter extends MeshWriter {
  private readonly segments: TurtleSegments;
  private readonly sides: number;
  private readonly circle: Float64Array;
  /** Two axes across the tube, parallel-transported so that the turtle's rolls do not twist it. */
  private readonly across = new Float64Array(6);

  constructor(segments: TurtleSegments, sides: number, rings: number, tubes: number) {
    super(rings * sides + tubes * 2, rings * sides * 2);
    this.segments = segments;
    this.sides = sides;
    this.circle = new Float64Array(sides * 2);
    for (let side = 0; side < sides; side++) {
      this.circle[side * 2] = Math.cos((side / sides) * 2 * Math.PI);
      this.circle[side * 2 + 1] = Math.sin((side / sides) * 2 * Math.PI);
    }
  }

  begin(index: number, radius: number): number {
    const { frames, starts, colours, distances } = this.segments;
    for (let item = 0; item < 6; item++) this.across[item] = frames[index * 9 + 3 + item];
    const ring = this.allocate(this.sides, index, colours[index], distances[index]);
    this.placeRing(ring, starts, index, index, radius);
    this.cap(ring, index, -1, radius);
    return ring;
  }

  extend(last: number, index: number, next: number, radius: number): number {
    const { sides } = this;
    const { ends, colours, distances, lengths } = this.segments;
    const ring = this.allocate(sides, index, colours[index], distances[index] + lengths[index]);
    this.placeRing(ring, ends, index, next, radius);
    for (let side = 0, before = sides - 1; side < sides; before = side++) {
      this.triangle(last + before, last + side, ring + side);
      this.triangle(last + before, ring + side, ring + before);
    }
    return ring;
  }

  /** Closes a ring with a shallow cone, pointing along the segment (1) or back (-1). */
  cap(ring: number, index: number, direction: number, radius: number): void {
    const { sides } = this;
    const { positions, normals, distances } = this.mesh;
    const { frames, starts, ends, colours } = this.segments;
    const centres = direction > 0 ? ends : starts;
    const tip = this.allocate(1, index, colours[index], distances[ring]);
    for (let axis = 0; axis < 3; axis++) {
      const outward = frames[index * 9 + axis] * direction;
      normals[tip * 3 + axis] = outward;
      positions[tip * 3 + axis] = centres[index * 3 + axis] + (outward * radius) / 2;
    }
    for (let side = 0, before = sides - 1; side < sides; before = side++) {
      if (direction > 0) this.triangle(ring + before, ring + side, tip);
      else this.triangle(ring + side, ring + before, tip);
    }
  }

  /** Cuts the tube on the mitre: the plane halfway between this heading and the next. */
  private placeRing(
    ring: number,
    centres: Float32Array,
    index: number,
    next: number,
    radius: number,
  ): void {
    const { across, circle, sides } = this;
    const { positions, normals } = this.mesh;
    const { frames } = this.segments;
    let [cosine, leftAhead, upAhead] = [0, 0, 0];
    for (let axis = 0; axis < 3; axis++) {
      const ahead = frames[next * 9 + axis];
      cosine += frames[index * 9 + axis] * ahead;
      leftAhead += across[axis] * ahead;
      upAhead += across[3 + axis] * ahead;
    }
    const mitreLength = Math.sqrt(2 + 2 * cosine);
    const slide = 1 / (1 + cosine);
    const tilt = 1 / (mitreLength + 1 + cosine);

    for (let axis = 0; axis < 3; axis++) {
      const heading = frames[index * 9 + axis];
      const mitre = heading + frames[next * 9 + axis];
      const centre = centres[index * 3 + axis];
      const left = across[axis];
      const up = across[3 + axis];
      // Points slide along the heading to meet the mitre; normals turn halfway round the bend.
      const pointLeft = (left - heading * leftAhead * slide) * radius;
      const pointUp = (up - heading * upAhead * slide) * radius;
      const halfway = (heading + mitre / mitreLength) * tilt;
      const normalLeft = left - halfway * leftAhead;
      const normalUp = up - halfway * upAhead;
      for (let side = 0, at = ring * 3 + axis; side < sides; side++, at += 3) {
        const cos = circle[side * 2];
        const sin = circle[side * 2 + 1];
        positions[at] = centre + pointLeft * cos + pointUp * sin;
        normals[at] = normalLeft * cos + normalUp * sin;
      }
      across[axis] = left - mitre * leftAhead * slide;
      across[3 + axis] = up - mitre * upAhead * slide;
    }
  }
}
