import type { FlatShape } from '../../../src/plants/core/model.ts';
import { derive } from '../../../src/plants/lsystem/derive/derive.ts';
import { flattenSkeleton } from '../../../src/plants/lsystem/geometry/flatten.ts';
import { interpret } from '../../../src/plants/lsystem/turtle/interpret.ts';
import { type GrammarRequest, MAX_SEGMENTS, readPasted } from './grow-grammar.ts';

/** The lines and polygons of a request that is known to succeed, for an SVG. */
export function drawGrammar({ text, system, steps = -1, seed }: GrammarRequest): FlatShape[] {
  const systems = readPasted(text);
  const grammar = (systems.find(({ name }) => name === system) ?? systems[0]).read();
  const word = derive(grammar, { steps: steps < 0 ? grammar.steps : steps, seed });
  return flattenSkeleton(interpret(word, grammar, MAX_SEGMENTS));
}
