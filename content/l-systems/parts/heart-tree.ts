import type { Detail } from '../../../src/plants/core/detail.ts';
import type { HeartTree } from '../../../src/plants/heart-tree/heart-tree.mesh.ts';
import type { Stage } from '../../../src/stage';

/** As much detail as a full-grown heart tree can have on this machine. */
export const treeDetail = ({ detail }: Stage): Detail => (detail === 'low' ? 'medium' : 'high');

/** Shrinks a tree that has come out wide, so that any seed stays in the frame. */
export function fitWidth(tree: HeartTree, width: number): void {
  const { bounds, heartSize } = tree.skeleton;
  const half = Math.max(-bounds.min.x, bounds.max.x, -0.85 * bounds.min.z, 0.85 * bounds.max.z);
  tree.scale.setScalar(Math.min(1, width / 2 / (half + heartSize / 2)));
}
