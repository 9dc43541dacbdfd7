// What `import … from 'meristem/botany'` gives. Each name is a promise: see docs/library.md.
export { potGuides } from './pot-guides';
export { createStem, type Stem, type StemOptions } from './stem';
export { leafOutline } from './leaf-outline';
export { leafSpecies } from './leaf-species';
export { type LeafStyle, leafStyle } from './leaf-style';
export { derive, drawSkeleton, parseGrammar, spell, LSystemError } from './lsystem/index.ts';
