// The heart tree follows Haoran Wei's (University of Pennsylvania, CIS 566, 2019).
import { demandsOf } from '../core/options.ts';

export const HEART_RULES = `
axiom: FX
F -> FF (0.2)
F -> F*$F (0.8)
X -> [FX][*+FX] (0.3)
X -> [+FX][*+FX][**+FX] (0.7)`;

export const MAX_GENERATION = 7;

/** What a heart tree is built from. */
export interface HeartRecipe {
  seed: number;
  /** How many times the rules are applied. */
  generation: number;
  /** The most that a `+` turns, in degrees. */
  angle: number;
  /** Steps get this much longer at each fork. The first heart tree had 1. */
  stretch: number;
  /** How hard the branches turn toward the sky. The first heart tree had 0. */
  lift: number;
  /** The power by which the radius falls from root to tip. */
  falloff: number;
  /** The trunk's radius, as a share of the distance from root to tip. */
  girth: number;
  /** The whole tree is scaled by this to the power of minus the generation. */
  shrink: number;
  /** Scales the tree to be this tall instead. */
  height?: number;
}

export const defaultRecipe: Readonly<HeartRecipe> = {
  seed: 1,
  generation: MAX_GENERATION,
  angle: 60,
  stretch: 1.42,
  lift: 1,
  falloff: 3,
  girth: 0.0235,
  shrink: 1.2,
};

export const demand = demandsOf('A heart tree');

type Measure = Exclude<keyof HeartRecipe, 'seed'>;

const RANGES: Record<Measure, [least: number, most: number, whole?: true]> = {
  generation: [0, MAX_GENERATION, true],
  angle: [0, 90],
  stretch: [0.5, 2],
  lift: [-5, 5],
  falloff: [0.1, 100],
  girth: [0.001, 0.1],
  shrink: [1, 4],
  height: [1e-3, 1e5],
};

/** Fills in the defaults, and refuses a value that is out of range. */
export function completeRecipe(choices: Partial<HeartRecipe>): HeartRecipe {
  const recipe = { ...defaultRecipe, seed: choices.seed ?? defaultRecipe.seed };
  for (const name of Object.keys(RANGES) as Measure[]) {
    const [value, [least, most, whole]] = [choices[name], RANGES[name]];
    if (value === undefined) continue;
    const isNumber = whole ? Number.isInteger(value) : Number.isFinite(value);
    const wanted = `a ${whole ? 'whole ' : ''}number from ${least} to ${most}`;
    demand(isNumber && value >= least && value <= most, name, wanted, value);
    recipe[name] = value;
  }
  return recipe;
}
