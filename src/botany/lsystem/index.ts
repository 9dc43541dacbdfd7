// Text -> parseGrammar -> derive -> drawSkeleton -> tubeMesh and polygonMesh.
export { derive, type DeriveOptions, type Progress } from './derive.ts';
export { GrammarError, LimitError, LSystemError, TooMuchToDrawError } from './errors.ts';
export type { Grammar, Rule, TurtleSettings, Vector, Warning } from './grammar.ts';
export { LIMITS } from './limits.ts';
export type { MeshArrays } from './mesh-writer.ts';
export { parseGrammar } from './parse.ts';
export { polygonMesh } from './polygon-mesh.ts';
export type { Polygons } from './polygons.ts';
export { generations, type Offspring, rewrite } from './rewrite.ts';
export { countSegments, drawSkeleton, type Segments, type Skeleton } from './skeleton.ts';
export { buffersOf } from './transfer.ts';
export { fittingThickness, tubeMesh, type TubeOptions } from './tubes.ts';
export { type Plotter, Turtle } from './turtle.ts';
export { TurtleState } from './turtle-state.ts';
export { type Module, packWord, spell, spellModule, unpackWord, type Word } from './word.ts';
