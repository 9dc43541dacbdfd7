import { demandsOf } from '../core/options.ts';

export type Span = readonly [low: number, high: number];

/** The numbers that decide how a tree branches. Lengths are in any one unit. */
export interface BoxTreeStyle {
  /** Levels of segments above the trunk. */
  depth: number;
  /** The width of the trunk. */
  width: number;
  /** The chance that a tip splits in two. */
  split: number;
  /** The height of a segment. */
  rise: Span;
  /** How far each half of a split moves to its own side. */
  aside: Span;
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
export const publishedStyle: Readonly<BoxTreeStyle> = {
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

export const demand = demandsOf('A box tree');

export function checkStyle(style: BoxTreeStyle): void {
  for (const name of ['depth', 'trunk'] as const) {
    const value = style[name];
    const met = Number.isInteger(value) && value >= 1 && value <= MAX_DEPTH;
    demand(met, name, `a whole number from 1 to ${MAX_DEPTH}`, value);
  }
  for (const name of ['width', 'shrink', 'thinning'] as const) {
    demand(Number.isFinite(style[name]) && style[name] > 0, name, 'above 0', style[name]);
  }
  for (const name of ['stray', 'flare', 'dome'] as const) {
    demand(Number.isFinite(style[name]) && style[name] >= 0, name, '0 or more', style[name]);
  }
  for (const [name, most] of Object.entries({ split: 1, follow: 1, lead: 0.9, twist: 0.75 })) {
    const value = style[name as 'split' | 'follow' | 'lead' | 'twist'];
    demand(Number.isFinite(value) && value >= 0 && value <= most, name, `from 0 to ${most}`, value);
  }
  const { rise, aside } = style;
  demand(isSpan(rise) && rise[0] > 0, 'rise', '[low, high] with 0 < low ≤ high', rise);
  demand(isSpan(aside) && aside[0] >= 0, 'aside', '[low, high] with 0 ≤ low ≤ high', aside);
}

function isSpan(span: Span): boolean {
  return span?.length === 2 && span.every(Number.isFinite) && span[0] <= span[1];
}
