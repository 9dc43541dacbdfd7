import { oak, type Species } from '../botany/box-tree/species';
import { type BoxLook, BoxTrees } from './box-wood';

export interface TreePlan {
  /** An oak by default. */
  species?: Species;
  seed?: number;
  /** The height of its highest ring. Foliage may stand above it. */
  height?: number;
}

export type BoxTreeOptions = TreePlan & BoxLook;

/** One low-poly tree, rooted at the origin. */
export class BoxTree extends BoxTrees {
  constructor(options: BoxTreeOptions = {}) {
    super(options);
    this.replant(options);
  }

  /** Replaces the tree with another. */
  replant({ species = oak, seed = 1, height = species.height }: TreePlan): void {
    this.plant({ places: [{ x: 0, z: 0, species, seed, height, turn: 0, start: 0 }] });
  }
}
