import { leafOutline } from './outline';
import type { LeafStyle } from './style';
import type { FlatShape } from '../core/model';

/** A flat leaf as one filled outline, tip upward, with the foot of its stalk at `foot`. */
export function leafDrawing(style: LeafStyle, foot = { x: 0, y: 0 }): FlatShape {
  const points = leafOutline(style).map(({ x, y }) => [foot.x - y, foot.y + x] as const);
  return { points, fill: style.colour };
}
