import type { PlantOptions } from '../../../src/plants/plant/plant.mesh.ts';
import type { Detail } from '../../../src/stage';

/** How finely to draw a whole plant, for each level of detail that a machine can afford. */
export const detailOptions = {
  low: { smoothness: 0.85, detail: 'low' },
  medium: { smoothness: 1.3, detail: 'medium' },
  high: { smoothness: 1.8, detail: 'medium' },
} satisfies Record<Detail, PlantOptions>;
