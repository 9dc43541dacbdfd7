import { type Group, MathUtils } from 'three';
import type { BoxWood } from '../../../src/plants/box-tree/box-wood.mesh.ts';
import { createWind } from '../../../src/plants/core/wind-uniforms.ts';
import type { Ivy } from '../../../src/plants/ivy/ivy.mesh.ts';
import type { Detail } from '../../../src/stage';
import { Lawn } from './lawn.ts';
import { plantIvy, plantTrees, plantForest } from './plants.ts';

// #region seasons
/** The stretch of the garden's `grow` over which each plant grows. */
export const seasons = {
  meadow: [0, 0.3],
  ivy: [0.2, 0.6],
  trees: [0.45, 0.85],
  forest: [0.7, 1],
} as const;

export function growOf(plant: keyof typeof seasons, grow: number): number {
  const [start, end] = seasons[plant];
  return MathUtils.clamp((grow - start) / (end - start), 0, 1);
}
// #endregion

export interface GardenValues {
  grow: number;
  curvature: number;
  /** Scales how far out the grass keeps all its blades. */
  reach?: number;
}

/** Slow and short, so that a gust is narrower than the garden. */
export const BREEZE = { speed: 2.2, period: 7, delay: 2.2, rise: 0.6, hold: 0.3, settle: 1.6 };

export const plants = ['meadow', 'ivy', 'trees', 'forest'] as const;

/** Four kinds of plant on one plot, in metres. */
export class Garden {
  readonly wind = createWind(BREEZE);
  readonly meadow: Lawn;
  readonly ivy: Ivy;
  readonly trees: Group;
  readonly forest: BoxWood;

  constructor(seed: number, detail: Detail) {
    const plot = { wind: this.wind, seed, detail };
    this.meadow = new Lawn(plot);
    this.ivy = plantIvy(plot);
    this.trees = plantTrees(plot);
    this.forest = plantForest(plot);
  }

  /** Sets uniforms, and builds nothing. */
  pose({ grow, curvature, reach = 1 }: GardenValues): void {
    this.meadow.pose(growOf('meadow', grow), 0.3 + 1.7 * curvature, reach);
    this.ivy.grow = growOf('ivy', grow);
    this.ivy.curvature = 1.1 * curvature;
    const fall = 0.12 * MathUtils.smoothstep(grow, 0.9, 1);
    for (const tree of this.trees.children) {
      Object.assign(tree, { grow: growOf('trees', grow), curvature, fall });
    }
    this.forest.grow = growOf('forest', grow);
    this.forest.curvature = 0.6 * curvature;
  }
}
