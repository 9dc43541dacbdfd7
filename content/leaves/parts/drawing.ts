import type { FlatShape } from '../../../src/plants/core/model.ts';
import { leafOutline } from '../../../src/plants/leaf/outline.ts';
import type { LeafStyle } from '../../../src/plants/leaf/options.ts';

/** A flat leaf as one filled outline, tip upward, with the foot of its stalk at `foot`. */
export function leafDrawing(style: LeafStyle, foot = { x: 0, y: 0 }): FlatShape {
  const points = leafOutline(style).map(({ x, y }) => [foot.x - y, foot.y + x] as const);
  return { points, fill: style.colour };
}
