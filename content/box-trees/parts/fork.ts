import { Vector3 } from 'three';
import type { BoxRing, BoxSkeleton } from '../../../src/plants/box-tree/skeleton.ts';

/** The smallest tree with a fork: a trunk and two branches, whose tips are `spread` to each side. */
export function oneFork(spread: number): BoxSkeleton {
  const ring = (
    x: number,
    y: number,
    width: number,
    parent: number,
    children: number[] = [],
  ): BoxRing => ({
    centre: new Vector3(x, y, 0),
    level: children.length > 0 ? 0 : 1,
    ...{ width, parent, children, angle: 0, cut: 0 },
  });
  return [
    ring(0, 0, 0.8, -1, [1]),
    ring(0, 0.8, 0.72, 0, [2, 3]),
    ring(-spread, 1.75, 0.42, 1),
    ring(spread, 1.9, 0.42, 1),
  ];
}
