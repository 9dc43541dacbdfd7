import { type Box3, Vector3 } from 'three';
import type { Area, Stage } from '../../../src/stage';

/** Aims the camera at a box, with room for it to be turned. */
export function lookAtBox(stage: Stage, box: Box3, area: Area = [0, 0, 1, 1]): void {
  const { x, y, z } = box.getSize(new Vector3());
  const size = [1.12 * Math.max(x, z) + 0.02, 1.12 * y + 0.2 * z + 0.02];
  stage.look({ target: box.getCenter(new Vector3()).toArray(), size, area });
}
