// What `import … from 'meristem'` gives. Each name is a promise: see docs/library.md.
export { BoxTree, type BoxTreeOptions } from './meshes/box-tree';
export { BoxWood, type BoxWoodOptions } from './meshes/box-wood';
export { HeartTree, type HeartTreeOptions } from './meshes/heart-tree';
export { Ivy, type IvyOptions } from './meshes/ivy';
export { LSystemPlant, type LSystemPlantOptions } from './meshes/l-system-plant';
export { Leaf, type LeafOptions } from './meshes/leaf';
export { Meadow, type MeadowOptions } from './meshes/meadow';
export { Plant, type PlantOptions } from './meshes/plant';
export { Stems, type StemsOptions } from './meshes/stems';
export { createWind } from './meshes/wind';

export type { ModelPart } from './botany/model';
export type { WindState } from './botany/wind';
