import type { BoxRing, BoxSkeleton } from '../../../src/plants/box-tree/skeleton.ts';

export interface Replay {
  /** The rings so far. Those still on their way stand between their parent and their place. */
  rings: BoxRing[];
  /** The tips that wait, front first. */
  queue: number[];
  /** How many turns the whole tree takes. */
  total: number;
}

/**
 * A tree with a one-segment trunk after `turns` turns of its queue, or part of the way through one.
 * Rings are stored in the order the queue made them, so turn `t` is the turn of ring `t`.
 */
export function replay(skeleton: BoxSkeleton, turns: number): Replay {
  const total = skeleton.findLastIndex(({ children }) => children.length > 0);
  const begun = Math.min(Math.ceil(turns), total);
  const rings = skeleton
    .filter(({ parent }) => parent <= begun)
    .map((ring, index) => {
      const centre = ring.centre.clone();
      if (ring.parent > turns) centre.lerp(skeleton[ring.parent].centre, ring.parent - turns);
      return { ...ring, centre, children: index <= begun ? ring.children : [] };
    });
  return { rings, queue: [...rings.keys()].slice(begun + 1), total };
}
