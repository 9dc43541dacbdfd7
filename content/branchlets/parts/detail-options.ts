import type { PlantOptions } from '../../../src/plants/plant/plant.mesh.ts';
import type { Detail } from '../../../src/stage';

/** How finely to draw a whole plant, for each level of detail that a machine can afford. */
export const finish = {
  low: { smoothness: 0.85, detail: 'plain' },
  medium: { smoothness: 1.3, detail: 'far' },
  high: { smoothness: 1.8, detail: 'far' },
} satisfies Record<Detail, PlantOptions>;
