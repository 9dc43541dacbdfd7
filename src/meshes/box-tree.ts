import { oak, type Species } from '../botany/box-tree/species';
import type { WoodPlan } from '../botany/box-tree/wood';
import { type BoxLook, BoxWood } from './box-wood';

export interface TreePlan {
  /** An oak by default. */
  species?: Species;
  seed?: number;
  /** The height of its highest ring. Foliage may stand above it. */
  height?: number;
}

export type BoxTreeOptions = TreePlan & BoxLook;

/** One low-poly tree, rooted at the origin. */
export class BoxTree extends BoxWood {
  constructor({ species, seed, height, ...look }: BoxTreeOptions = {}) {
    super({ ...look, ...woodOfOne({ species, seed, height }) });
  }

  /** Replaces the tree with another. */
  regrow(plan: TreePlan): void {
    this.replant(woodOfOne(plan));
  }
}

function woodOfOne({ species = oak, seed = 1, height = species.height }: TreePlan): WoodPlan {
  return { places: [{ x: 0, z: 0, species, seed, height, turn: 0, start: 0 }] };
}
