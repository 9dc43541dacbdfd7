import type { BranchingOptions } from '../../../src/plants/box-tree/options.ts';
import { oak } from '../../../src/plants/box-tree/species.ts';

/** A small, open tree in which every box can be seen. */
export const sapling: BranchingOptions = {
  ...oak.style,
  depth: 3,
  trunk: 2,
  width: 130,
  flare: 0.35,
  split: 1,
  aside: [125, 160],
  stray: 25,
  lead: 0.15,
  dome: 0.1,
  twist: 0.12,
  alternate: false,
  shrink: 0.7,
  rise: [200, 280],
};
