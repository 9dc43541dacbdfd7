// What `import … from 'meristem'` gives. Each name is a promise: see docs/library.md.
export { BoxTree, type BoxTreeOptions } from './plants/box-tree/box-tree.mesh';
export { BoxWood, type BoxWoodOptions } from './plants/box-tree/box-wood.mesh';
export { HeartTree, type HeartTreeOptions } from './plants/heart-tree/heart-tree.mesh';
export { Ivy, type IvyOptions } from './plants/ivy/ivy.mesh';
export { LSystemPlant, type LSystemPlantOptions } from './plants/lsystem/lsystem-plant.mesh';
export { Leaf, type LeafOptions } from './plants/leaf/leaf.mesh';
export { Meadow, type MeadowOptions } from './plants/grass/meadow.mesh';
export { Plant, type PlantOptions } from './plants/plant/plant.mesh';
export { Stems, type StemsOptions } from './plants/stem/stems.mesh';
export { createWind } from './plants/core/wind-uniforms';

export type { ModelPart } from './plants/core/model';
export type { WindState } from './plants/core/wind';
