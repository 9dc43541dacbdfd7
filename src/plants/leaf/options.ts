import { Color, MathUtils } from 'three';
import { demandsOf, withDefaults } from '../core/options.ts';
import type { LeafControls } from './curve.ts';

/** Everything that tells one kind of leaf from another. Lengths are in midribs. */
export interface LeafStyle extends LeafControls {
  /** The share of the leaf's length that is bare stalk. */
  stalk: number;
  /** How many teeth there are on each side, and how deep the bites between them go. */
  teeth: number;
  toothDepth: number;
  /** Above 0 the teeth point toward the tip. */
  toothLean: number;
  /** 1 gives spines with round bays between, 2 a wave, and more gives round lobes. */
  toothRound: number;
  /** Pairs of further blades fanned from the stalk, and the degrees from each to the next. */
  fanPairs: number;
  fanAngle: number;
  /** How much smaller a blade is for pointing straight backward. */
  fanShrink: number;
  /** Side veins on each side of the midrib. */
  veins: number;
  /** Above 1 they crowd toward the base. */
  veinSpacing: number;
  /** How far behind its end a vein leaves the midrib, for each unit that it travels outward. */
  veinSweep: number;
  veinWidth: number;
  veinJitter: number;
  /** How far the edge waves out of the blade's plane. */
  ripple: number;
  colour: string;
  veinColour: string;
  /** The colour of the margin and of the blotches. */
  blushColour: string;
  margin: number;
  mottle: number;
  gloss: number;
  /** How much light comes through from behind. */
  translucency: number;
}

export const MAX_VEINS = 12;

const defaultLeaf: Readonly<LeafStyle> = {
  baseAngle: 70,
  baseLength: 1,
  tipAngle: 70,
  tipLength: 1,
  stalk: 0,
  teeth: 20,
  toothDepth: 0,
  toothLean: 1,
  toothRound: 1.3,
  fanPairs: 0,
  fanAngle: 0,
  fanShrink: 0,
  veins: 7,
  veinSpacing: 1,
  veinSweep: 0.9,
  veinWidth: 0.008,
  veinJitter: 0.5,
  ripple: 0.15,
  colour: '#3f7428',
  veinColour: '#a9c46a',
  blushColour: '#7c9a2e',
  margin: 0.02,
  mottle: 0.5,
  gloss: 0.5,
  translucency: 1,
};

type ColourName = 'colour' | 'veinColour' | 'blushColour';
const colourNames: ColourName[] = ['colour', 'veinColour', 'blushColour'];

const ranges: Record<Exclude<keyof LeafStyle, ColourName>, [number, number]> = {
  baseAngle: [0, 180],
  baseLength: [0, 2],
  tipAngle: [0, 180],
  tipLength: [0, 2],
  stalk: [0, 0.8],
  teeth: [1, 100],
  toothDepth: [0, 0.3],
  toothLean: [-3, 3],
  toothRound: [0.5, 8],
  fanPairs: [0, 5],
  fanAngle: [0, 90],
  fanShrink: [0, 0.9],
  veins: [0, MAX_VEINS],
  veinSpacing: [0.3, 3],
  veinSweep: [0, 4],
  veinWidth: [0, 0.05],
  veinJitter: [0, 1],
  ripple: [0, 2],
  margin: [0, 0.3],
  mottle: [0, 1],
  gloss: [0, 1],
  translucency: [0, 2],
};

export const demand = demandsOf('A leaf');

/** Fills in the defaults, and rejects what no leaf can be made from. */
export function leafStyle(settings: Partial<LeafStyle> = {}): LeafStyle {
  const style = withDefaults<LeafStyle>(defaultLeaf, settings);
  for (const [name, [min, max]] of Object.entries(ranges)) {
    const value = style[name as keyof typeof ranges];
    const inRange = typeof value === 'number' && value >= min && value <= max;
    demand(inRange, name, `a number from ${min} to ${max}`, value);
  }
  for (const name of colourNames) {
    demand(/^#[\da-f]{6}$/i.test(style[name]), name, 'a colour as #rrggbb', style[name]);
  }
  const spread = style.fanPairs * style.fanAngle;
  demand(spread < 180, 'fanPairs times its fanAngle', 'under 180 degrees', spread);
  return style;
}

/** The leaf that lies `fraction` of the way from one style to another. */
export function blendLeaves(from: LeafStyle, to: LeafStyle, fraction: number): LeafStyle {
  const style = { ...from };
  for (const name of Object.keys(ranges) as (keyof typeof ranges)[]) {
    const value = MathUtils.lerp(from[name], to[name], fraction);
    style[name] = MathUtils.clamp(value, ...ranges[name]);
  }
  style.fanAngle = Math.min(style.fanAngle, 179 / style.fanPairs);
  for (const name of colourNames) {
    style[name] = `#${new Color(from[name]).lerp(new Color(to[name]), fraction).getHexString()}`;
  }
  return style;
}
