import type { FlatShape } from '../../../src/plants/core/model.ts';
import { grammarInks } from '../../../src/plants/lsystem/geometry/flat-colours.ts';
import { flattenSkeleton } from '../../../src/plants/lsystem/geometry/flatten.ts';
import { derive, drawSkeleton } from '../../../src/plants/lsystem/index.ts';
import { MOST_SEGMENTS, type Order, readPasted } from './grow-grammar.ts';

/** The lines and polygons of an order that is known to grow, for an SVG. */
export function drawGrammar({ text, system, steps = -1, seed }: Order): FlatShape[] {
  const systems = readPasted(text);
  const grammar = (systems.find(({ name }) => name === system) ?? systems[0]).read();
  const word = derive(grammar, { steps: steps < 0 ? grammar.steps : steps, seed });
  return flattenSkeleton(drawSkeleton(word, grammar, MOST_SEGMENTS), grammarInks);
}
