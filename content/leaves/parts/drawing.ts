import type { FlatShape } from '../../../src/plants/core/model.ts';
import type { LeafSpecies } from '../../../src/plants/leaf/options.ts';
import { leafOutline } from '../../../src/plants/leaf/outline.ts';

/** A flat leaf as one filled outline, tip upward, with the foot of its stalk at `foot`. */
export function leafDrawing(species: LeafSpecies, foot = { x: 0, y: 0 }): FlatShape {
  const points = leafOutline(species).map(({ x, y }) => [foot.x - y, foot.y + x] as const);
  return { points, fill: species.colour };
}
