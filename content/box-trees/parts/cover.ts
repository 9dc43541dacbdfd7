import { clumps } from '../../../src/plants/box-tree/foliage.ts';
import type { BranchingOptions } from '../../../src/plants/box-tree/options.ts';
import { sphere } from '../../../src/plants/box-tree/solids.ts';
import { maple, oak, type TreeSpecies } from '../../../src/plants/box-tree/species.ts';

const style: BranchingOptions = {
  ...oak.style,
  depth: 5,
  width: 150,
  split: 0.94,
  aside: [130, 185],
  lead: 0.45,
  dome: 0.13,
};

/** The tree that opens the chapter. */
export const cover: TreeSpecies = {
  ...oak,
  style,
  foliage: clumps({ size: 0.125, tall: 0.78, extras: 2, shape: sphere(8, 5, 0.5) }),
  leaves: [maple.leaves[0]],
};

export const COVER_SEED = 8;
