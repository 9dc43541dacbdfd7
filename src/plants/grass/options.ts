import type { ColorRepresentation } from 'three';
import { demandsOf } from '../core/options.ts';
import type { GrassOptions } from './grass.mesh.ts';
import { type Clearing, type Field, PATCHES } from './meadow.ts';

export interface MeadowOptions extends GrassOptions {
  /** The side of the square that repeats. Grass ends at half of it, so let fog close in by there. */
  size?: number;
  /** How many blades that square holds. It is rounded to the same number in every patch. */
  blades?: number;
  /** Of a typical blade. The width defaults to the blade mesh's own proportions. */
  height?: number;
  width?: number;
  seed?: number;
  curvature?: number;
  /** Every blade is drawn out to this distance, half of them at twice it, and so on. */
  detailDistance?: number;
  /** `false` gives a disc of grass, `size` across, that stays at the origin. */
  endless?: boolean;
  /** Up to eight bare places, for other plants to stand in. Grass is full at 1.6 radii. */
  clearings?: readonly Clearing[];
  /** The colour of the soil, or `false` to stand the grass on ground of your own. */
  ground?: ColorRepresentation | false;
}

export const MOST_CLEARINGS = 8;
const MOST_BLADES = 20_000_000;

const demand = demandsOf('A meadow');
const isLength = (value: number): boolean => Number.isFinite(value) && value > 0;

/** `aspect` is the blade mesh's width for its height. */
export function fieldOf(options: MeadowOptions, aspect: number): Field {
  const { size = 60, blades = 100_000, height = 0.7, width = height * aspect, seed = 1 } = options;
  for (const [name, value] of Object.entries({ size, height, width })) {
    demand(isLength(value), name, 'a number above 0', value);
  }
  demand(blades >= 1 && blades <= MOST_BLADES, 'blades', `from 1 to ${MOST_BLADES}`, blades);
  demand(Number.isInteger(seed), 'seed', 'a whole number', seed);
  return { size, bladesPerPatch: Math.ceil(blades / PATCHES ** 2), height, width, seed };
}

export function checkCurvature(curvature: number): number {
  demand(Number.isFinite(curvature), 'curvature', 'a number', curvature);
  return curvature;
}

export function checkDetailDistance(distance: number): number {
  demand(distance > 0, 'detailDistance', 'above 0', distance);
  return distance;
}

export function checkClearings(clearings: readonly Clearing[]): readonly Clearing[] {
  const { length } = clearings;
  demand(length <= MOST_CLEARINGS, 'clearings', `${MOST_CLEARINGS} or fewer`, length);
  for (const { x, z, radius } of clearings) {
    const valid = Number.isFinite(x + z) && isLength(radius);
    if (!valid) demand(false, 'clearing', 'a place and a radius above 0', [x, z, radius].join());
  }
  return clearings;
}
