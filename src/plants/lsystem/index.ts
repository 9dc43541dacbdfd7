// Text -> parseGrammar -> derive -> drawSkeleton -> tubeMesh and polygonMesh.
export { derive, type DeriveProgress as Progress } from './derive/derive.ts';
export { GrammarError, LimitError, LSystemError, TooMuchToDrawError } from './errors.ts';
export type { Grammar, Warning } from './grammar.ts';
export { LIMITS } from './limits.ts';
export { parseGrammar } from './parse/parse.ts';
export { polygonMesh } from './geometry/polygon-mesh.ts';
export { generations, rewrite } from './rewrite.ts';
export { countSegments, drawSkeleton, type Skeleton } from './turtle/interpret.ts';
export { buffersOf } from './transfer.ts';
export { fittingThickness, tubeMesh } from './geometry/tubes.ts';
export { Turtle } from './turtle/turtle.ts';
export { spell, unpackWord } from './word.ts';
