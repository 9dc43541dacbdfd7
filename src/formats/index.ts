export { FormatError } from './errors.ts';
export { isGuideFile } from './file-kind.ts';
export { writeGlb, writeGuidesGlb } from './gltf/write.ts';
export { fitGuides } from './guide-paths.ts';
export { writeGuidesObj, writeObj } from './obj/write.ts';
export { readBlade } from './read-blade.ts';
export { readGuides } from './read-guides.ts';
export { writeSvg } from './svg/write.ts';
export type { FlatShape, GuidePath, Guides, InputFile, Mesh, ModelPart } from './types.ts';
