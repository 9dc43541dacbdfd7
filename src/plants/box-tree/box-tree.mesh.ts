import { withDefaults } from '../core/options.ts';
import { type BoxMeshOptions, BoxTrees } from './box-wood.mesh.ts';
import { oak, type TreeSpecies } from './species.ts';

export interface BoxTreeShapeOptions {
  /** An oak by default. */
  species?: TreeSpecies;
  seed?: number;
  /** The height of its highest ring. Foliage may stand above it. */
  height?: number;
}

export type BoxTreeOptions = BoxTreeShapeOptions & BoxMeshOptions;

/** One low-poly tree, rooted at the origin. */
export class BoxTree extends BoxTrees {
  private readonly shape: BoxTreeShapeOptions;

  constructor(options: BoxTreeOptions = {}) {
    super(options);
    this.shape = options;
    this.replant();
  }

  /** Replaces the tree. What `shape` leaves out is as it was given to the constructor. */
  replant(shape: BoxTreeShapeOptions = {}): void {
    const { species = oak, seed = 1, height = species.height } = withDefaults(this.shape, shape);
    this.plant({ places: [{ x: 0, z: 0, species, seed, height, turn: 0, start: 0 }] });
  }
}
