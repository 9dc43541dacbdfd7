import { derive, drawSkeleton } from '../../../src/botany/lsystem';
import { flattenSkeleton } from '../../../src/botany/lsystem/flatten';
import type { FlatShape } from '../../../src/botany/model';
import { grammarInks } from '../../../src/meshes/grammar-inks';
import { MOST_SEGMENTS, type Order, readPasted } from './grow-grammar';

/** The lines and polygons of an order that is known to grow, for an SVG. */
export function drawGrammar({ text, system, steps = -1, seed }: Order): FlatShape[] {
  const systems = readPasted(text);
  const grammar = (systems.find(({ name }) => name === system) ?? systems[0]).read();
  const word = derive(grammar, { steps: steps < 0 ? grammar.steps : steps, seed });
  return flattenSkeleton(drawSkeleton(word, grammar, MOST_SEGMENTS), grammarInks);
}
