import { withDefaults } from '../core/options.ts';
import { type BoxLook, BoxTrees } from './box-wood.mesh.ts';
import { oak, type Species } from './species.ts';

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
  private readonly plan: TreePlan;

  constructor(options: BoxTreeOptions = {}) {
    super(options);
    this.plan = options;
    this.replant();
  }

  /** Replaces the tree. What `plan` leaves out is as it was given to the constructor. */
  replant(plan: TreePlan = {}): void {
    const { species = oak, seed = 1, height = species.height } = withDefaults(this.plan, plan);
    this.plant({ places: [{ x: 0, z: 0, species, seed, height, turn: 0, start: 0 }] });
  }
}
