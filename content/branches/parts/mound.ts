import type { Mesh } from 'three';
import { lathe, weathered } from '../../../src/meshes/pot';

/** A low heap of earth and moss, for stems to come out of. */
export function mossyMound(): Mesh {
  // prettier-ignore
  const profile = [[0.62, 0], [0.58, 0.018], [0.46, 0.045], [0.25, 0.068], [0, 0.075]];
  return weathered(lathe(profile, 48), '#4d3b26', '#5c7a2a', 0.9);
}
