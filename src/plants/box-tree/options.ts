import {
  checkOptions,
  type Constraint,
  inRange,
  integerInRange,
  nonNegative,
  positive,
} from '../core/options.ts';

type Interval = readonly [low: number, high: number];

/** The numbers that decide how a tree branches. Lengths are in any one unit. */
export interface BranchingOptions {
  /** Levels of segments above the trunk. */
  depth: number;
  /** The width of the trunk. */
  width: number;
  /** The chance that a tip splits in two. */
  split: number;
  /** The height of a segment. */
  rise: Interval;
  /** How far each half of a split moves to its own side. */
  aside: Interval;
  /** The furthest a segment strays, either way, at right angles to that. */
  stray: number;

  /** The number of segments in the trunk. */
  trunk: number;
  /** How much wider the trunk is at the ground, as a share of its width. */
  flare: number;
  /** Each level's moves are this many times those of the level before. */
  shrink: number;
  /** Each half of a split is this many times as wide as an unsplit segment. */
  thinning: number;
  /** The share of its parent's sideways move that a segment keeps. */
  follow: number;
  /** How much the inner half of a split takes the lead, while the outer reaches sideways. */
  lead: number;
  /** Segments far from the trunk rise less, which rounds the crown. */
  dome: number;
  /** The most that a ring turns against its parent, in radians. */
  twist: number;
  /** Each fork opens at right angles to the one below it. */
  alternate: boolean;
}

/** Zack's constants, from "AS3 Procedural Tree with Papervision 3D" (2010). */
export const publishedBranching: Readonly<BranchingOptions> = {
  depth: 5,
  width: 100,
  split: 0.5,
  rise: [50, 250],
  aside: [0, 200],
  stray: 400,
  // The rest are this book's additions, at the values that switch them off.
  trunk: 1,
  flare: 0,
  shrink: 1,
  thinning: 1,
  follow: 0,
  lead: 0,
  dome: 0,
  twist: 0,
  alternate: false,
};

/** A tree that splits at every tip has 131,071 segments at this depth. */
const MAX_DEPTH = 16;

export function checkBranching(branching: BranchingOptions): void {
  checkOptions('A box tree', branching, {
    depth: integerInRange(1, MAX_DEPTH),
    width: positive,
    split: inRange(0, 1),
    rise: interval('0 < low', (low) => low > 0),
    aside: interval('0 ≤ low', (low) => low >= 0),
    stray: nonNegative,
    trunk: integerInRange(1, MAX_DEPTH),
    flare: nonNegative,
    shrink: positive,
    thinning: positive,
    follow: inRange(0, 1),
    lead: inRange(0, 0.9),
    dome: nonNegative,
    twist: inRange(0, 0.75),
  });
}

function interval(wanted: string, testLow: (low: number) => boolean): Constraint<Interval> {
  return [
    `[low, high] with ${wanted} ≤ high`,
    (ends) =>
      ends?.length === 2 && ends.every(Number.isFinite) && testLow(ends[0]) && ends[0] <= ends[1],
  ];
}
