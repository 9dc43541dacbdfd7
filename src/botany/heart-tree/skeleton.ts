import { Box3 } from 'three';
import { derive } from '../lsystem/derive';
import { parseGrammar } from '../lsystem/parse';
import { spell } from '../lsystem/word';
import { seededRandom } from '../random';
import { completeRecipe, HEART_RULES, type HeartRecipe, MAX_GENERATION } from './recipe';
import { type Apex, type Footprint, HeartTurtle } from './turtle';

export interface Joint extends Footprint {
  radius: number;
  /** The value of `grow` at which the wood reaches it. */
  birth: number;
}

export interface HeartSkeleton {
  recipe: HeartRecipe;
  /** A parent comes before its children. */
  joints: Joint[];
  apexes: Apex[];
  /** Around the joints. */
  bounds: Box3;
  /** The longest way from the root to a tip. */
  reach: number;
  heartSize: number;
  /** Wood beyond this count of steps is not drawn. */
  lastStep?: number;
}

/** The wood is finished at this value of `grow`. The rest is for the last hearts to open. */
export const WOOD_DONE = 0.88;

const grammar = parseGrammar(HEART_RULES);

export const heartWord = (generation: number, seed: number): string =>
  spell(derive(grammar, { steps: generation, seed }));

/** `t` runs from 0 at the root to 1 at a tip. */
export function thickness(t: number, falloff: number): number {
  return 1 - t ** falloff;
}

/** Derives the word, walks the turtle through it, and gives the wood its scale, radius and age. */
export function heartSkeleton(choices: Partial<HeartRecipe> = {}): HeartSkeleton {
  const recipe = completeRecipe(choices);
  const { seed, generation, girth, falloff, shrink, height } = recipe;
  const turtle = new HeartTurtle(recipe, seededRandom(~seed));
  for (const symbol of heartWord(generation, seed)) turtle.read(symbol);

  const { footprints, apexes } = turtle;
  const bounds = new Box3().setFromPoints(footprints.map(({ position }) => position));
  const scale = height ? height / bounds.max.y : shrink ** -generation;
  const longest = footprints.reduce((most, { distance }) => Math.max(most, distance), 0);
  const reach = scale * longest;
  // A young tree has few hearts, so it gets large ones.
  const heartSize = 0.044 * reach * 1.26 ** (MAX_GENERATION - generation);
  const allSteps = 2 ** (generation + 1) - 1;

  const joints = footprints.map(({ position, parent, steps, distance }) => {
    const t = Math.min(1, steps / allSteps);
    const flare = 0.8 * Math.exp(-16 * t);
    return {
      position: position.multiplyScalar(scale),
      parent,
      steps,
      distance: scale * distance,
      radius: girth * reach * (thickness(t, falloff) + flare) + twigRadius(heartSize),
      // Growth slows toward the tips, where there is most to see.
      birth: WOOD_DONE * (1 - (1 - distance / longest) ** 0.7),
    };
  });
  bounds.min.multiplyScalar(scale);
  bounds.max.multiplyScalar(scale);
  return { recipe, joints, apexes, bounds, reach, heartSize };
}

/**
 * Leaves out the last twigs, which are nearly half of the wood and are mostly hidden by their
 * hearts. Hearts stay where they are, and spirals start from the last fork.
 */
export function withoutTwigs(skeleton: HeartSkeleton): HeartSkeleton {
  const { joints, apexes } = skeleton;
  return { ...skeleton, lastStep: joints[apexes[0].fork].steps + 1e-6 };
}

export const twigRadius = (heartSize: number): number => 0.015 * heartSize;
