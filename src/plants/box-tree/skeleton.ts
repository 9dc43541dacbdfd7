import { Vector3 } from 'three';
import { between, type Random } from '../core/random.ts';
import { type BranchingOptions, checkBranching } from './options.ts';

/** A level square. Every ring but the first is the top of one segment. */
export interface BoxRing {
  centre: Vector3;
  width: number;
  /** Its turn about the vertical, in radians. */
  angle: number;
  /** The trunk's rings are level 0. */
  level: number;
  /** A fork here cuts through this side and the one opposite. */
  cut: 0 | 1;
  /** The index of the ring below, or −1 on the ground. */
  parent: number;
  /** None at a tip; the left and then the right at a fork. */
  children: number[];
}

/** Rings in the order they grew, so that a parent always comes before its children. */
export type BoxSkeleton = readonly BoxRing[];

const UP = new Vector3(0, 1, 0);

export function growBoxSkeleton(options: BranchingOptions, random: Random): BoxSkeleton {
  checkBranching(options);
  const rings = growTrunk(options, random);
  const addRing = (parent: number, side: number): number => {
    rings[parent].children.push(rings.length);
    return rings.push(nextRing(rings, parent, side, options, random)) - 1;
  };

  // Breadth-first: each level is finished before the next is begun.
  const queue = [rings.length - 1];
  // The loop also reaches the tips that it pushes.
  for (const tip of queue) {
    if (rings[tip].level === options.depth) break;
    if (random() < options.split) {
      queue.push(addRing(tip, -1), addRing(tip, +1));
    } else {
      queue.push(addRing(tip, 0));
    }
  }
  return rings;
}

/** `side` is −1 or 1 for the halves of a split, and 0 for a segment that goes straight on. */
function nextRing(
  rings: BoxSkeleton,
  parent: number,
  side: number,
  options: BranchingOptions,
  random: Random,
): BoxRing {
  const below = rings[parent];
  const { level, cut } = below;
  const move = new Vector3(
    side * between(random, ...options.aside),
    between(random, ...options.rise),
    between(random, -options.stray, options.stray),
  );

  // `outward` is 1 for the half that leaves the trunk behind, and −1 for the half that turns back.
  const heading = below.angle + (cut * Math.PI) / 2;
  const across = below.centre.x * Math.cos(heading) - below.centre.z * Math.sin(heading);
  const outward = side * (across < 0 ? -1 : 1);
  move.x *= 1 + options.lead * outward * 0.7;
  move.y *= 1 - options.lead * outward * 0.6;
  move.applyAxisAngle(UP, heading).multiplyScalar(options.shrink ** level);

  const before = rings[below.parent].centre;
  move.x += options.follow * (below.centre.x - before.x);
  move.z += options.follow * (below.centre.z - before.z);
  const centre = below.centre.clone().add(move);
  const distance = Math.hypot(centre.x, centre.z) / options.rise[1];
  centre.y = below.centre.y + move.y / (1 + options.dome * distance * distance);

  // A linear taper: each level loses `options.width / options.depth`, before thinning.
  let { width } = below;
  if (level > 0) width -= width / (options.depth - (level - 1));
  if (side !== 0) width *= options.thinning;

  return {
    centre,
    width,
    angle: below.angle + between(random, -options.twist, options.twist),
    level: level + 1,
    cut: options.alternate && side !== 0 ? (cut ? 0 : 1) : cut,
    parent,
    children: [],
  };
}

function growTrunk(
  { trunk, width, flare, rise, twist }: BranchingOptions,
  random: Random,
): BoxRing[] {
  const height = between(random, ...rise) * Math.sqrt(trunk);
  const lean = 0.7 * twist * width;
  const turn = between(random, -twist, twist);
  return Array.from({ length: trunk + 1 }, (_, index) => {
    const up = index / trunk;
    const kink = (): number => up * between(random, -lean, lean);
    return {
      // Rings crowd toward the ground, where the flare needs them.
      centre: new Vector3(kink(), height * up ** 1.35, kink()),
      width: width * (1 + flare * (1 - up) ** 2.5),
      angle: turn * index,
      level: 0,
      cut: 0,
      parent: index - 1,
      children: index < trunk ? [index + 1] : [],
    };
  });
}

/** A ring's corners, anticlockwise from above, starting at the front left. */
export function cornersOf({
  centre,
  width,
  angle,
}: Pick<BoxRing, 'centre' | 'width' | 'angle'>): Vector3[] {
  const [cos, sin] = [(width / 2) * Math.cos(angle), (width / 2) * Math.sin(angle)];
  const corner = (x: number, z: number): Vector3 =>
    new Vector3(centre.x + x * cos + z * sin, centre.y, centre.z - x * sin + z * cos);
  return [corner(-1, 1), corner(1, 1), corner(1, -1), corner(-1, -1)];
}

export function heightOf(skeleton: BoxSkeleton): number {
  return skeleton.reduce((height, { centre }) => Math.max(height, centre.y), 0);
}
