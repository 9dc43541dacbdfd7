import { type Box3, Vector3 } from 'three';
import type { HeartTree } from '../../../src/plants/heart-tree/heart-tree.mesh.ts';
import type { Area, Stage } from '../../../src/stage';

/** As much detail as a full-grown heart tree can have on this machine. */
export const treeDetail = ({ detail }: Stage): 'near' | 'far' =>
  detail === 'low' ? 'far' : 'near';

/** Shrinks a tree that has come out wide, so that any seed stays in the frame. */
export function fitWidth(tree: HeartTree, width: number): void {
  const { bounds, heartSize } = tree.skeleton;
  const half = Math.max(-bounds.min.x, bounds.max.x, -0.85 * bounds.min.z, 0.85 * bounds.max.z);
  tree.scale.setScalar(Math.min(1, width / 2 / (half + heartSize / 2)));
}

/** Aims the camera at a box, with room for it to be turned. */
export function lookAtBox(stage: Stage, box: Box3, area: Area = [0, 0, 1, 1]): void {
  const { x, y, z } = box.getSize(new Vector3());
  const size = [1.12 * Math.max(x, z) + 0.02, 1.12 * y + 0.2 * z + 0.02];
  stage.look({ target: box.getCenter(new Vector3()).toArray(), size, area });
}
