export { derive } from './derive/derive.ts';
export { parseGrammar } from './parse/parse.ts';
export { interpret as drawSkeleton } from './turtle/interpret.ts';
