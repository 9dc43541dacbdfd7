// What `import … from 'meristem/botany'` gives. Each name is a promise: see docs/library.md.
import { birch, maple, oak, pine } from './box-tree/species';

export { wallGuides } from './ivy/wall-guides';
export { potGuides } from './stem/pot-guides';
export { createStem, type Stem, type StemOptions } from './stem/stem';

export { leafOutline } from './leaf/outline';
export { leafSpecies } from './leaf/species';
export { type LeafStyle, leafStyle } from './leaf/style';

export { derive, type DeriveOptions } from './lsystem/derive/derive';
export { GrammarError, LimitError, LSystemError, TooMuchToDrawError } from './lsystem/errors';
export type { Grammar } from './lsystem/grammar';
export { parseGrammar } from './lsystem/parse/parse';
export { polygonMesh } from './lsystem/geometry/polygon-mesh';
export { drawSkeleton, type Skeleton } from './lsystem/turtle/interpret';
export { tubeMesh } from './lsystem/geometry/tubes';
export { spell, type Word } from './lsystem/word';

export type { Species as TreeSpecies } from './box-tree/species';
export { scatterPlaces, type TreePlace } from './box-tree/wood';

/** Kinds of BoxTree by name. Change one with `{ ...treeSpecies.oak, height: 2 }`. */
export const treeSpecies = { birch, maple, oak, pine };
