import { Box3, Vector3 } from 'three';
import { seededRandom } from '../core/random.ts';
import { derive } from '../lsystem/derive/derive.ts';
import { parseGrammar } from '../lsystem/parse/parse.ts';
import { spell } from '../lsystem/word.ts';
import type { Trail } from './nodes.ts';
import { completeRecipe, HEART_RULES, type HeartRecipe, MAX_GENERATION } from './options.ts';
import { HeartTurtle } from './turtle.ts';

/** The wood is finished at this value of `grow`. The rest is for the last hearts to open. */
export const WOOD_DONE = 0.88;

const grammar = parseGrammar(HEART_RULES);

export const heartWord = (generation: number, seed: number): string =>
  spell(derive(grammar, { steps: generation, seed }));

/** `t` runs from 0 at the root to 1 at a tip. */
export function thickness(t: number, falloff: number): number {
  return 1 - t ** falloff;
}

export const twigRadius = (heartSize: number): number => 0.015 * heartSize;

/** Derives the word, walks the turtle through it, and gives the wood its scale, radius and age. */
export class HeartSkeleton {
  readonly recipe: HeartRecipe;
  readonly turtle: HeartTurtle;
  /** The count of steps from the root to any tip. */
  readonly allSteps: number;
  /** The longest way from the root to a tip, in the turtle's own units. */
  readonly longest: number;
  /** Around the joints, at every curvature. */
  readonly bounds = new Box3();
  readonly heartSize: number;
  private readonly scale: number;

  constructor(choices: Partial<HeartRecipe> = {}) {
    this.recipe = completeRecipe(choices);
    const { seed, generation, shrink, height } = this.recipe;
    this.turtle = new HeartTurtle(heartWord(generation, seed), this.recipe, seededRandom(~seed));
    this.allSteps = 2 ** (generation + 1) - 1;

    const { bounds, turtle } = this;
    const point = new Vector3();
    let longest = 0;
    for (const { points, distances, count } of [turtle.curved, turtle.sharp]) {
      for (let footprint = 0; footprint < count; footprint++) {
        bounds.expandByPoint(point.fromArray(points, 3 * footprint));
        longest = Math.max(longest, distances[footprint]);
      }
    }
    this.longest = longest;
    this.scale = height ? height / bounds.max.y : shrink ** -generation;
    bounds.min.multiplyScalar(this.scale);
    bounds.max.multiplyScalar(this.scale);
    // A young tree has few hearts, so it gets large ones.
    this.heartSize = 0.043 * this.reach * 1.26 ** (MAX_GENERATION - generation);
  }

  /** The length of wood from the root to the furthest tip. */
  get reach(): number {
    return this.scale * this.longest;
  }

  /** Where a footprint is, in the tree's own units. */
  placeOf({ points }: Trail, footprint: number, target = new Vector3()): Vector3 {
    return target.fromArray(points, 3 * footprint).multiplyScalar(this.scale);
  }

  radiusOf({ steps }: Trail, footprint: number): number {
    const { girth, falloff } = this.recipe;
    const t = Math.min(1, steps[footprint] / this.allSteps);
    const flare = 0.8 * Math.max(0, 1 - 4 * t) ** 4;
    return girth * this.reach * (thickness(t, falloff) + flare) + twigRadius(this.heartSize);
  }

  /** The value of `grow` at which the wood reaches a footprint. It slows toward the tips. */
  birthOf({ distances }: Trail, footprint: number): number {
    return WOOD_DONE * (1 - (1 - distances[footprint] / this.longest) ** 0.7);
  }
}
