import type { ColorRepresentation } from 'three';
import {
  checkOption,
  checkOptions,
  type Constraint,
  finite,
  integer,
  positive,
} from '../core/options.ts';
import type { WindState } from '../core/wind.ts';
import type { GrassColours } from './blade.ts';
import type { GrassBladeGeometry } from './blade-geometry.ts';
import { type Clearing, type GrassField, PATCHES_PER_SIDE } from './meadow.ts';

export interface MeadowOptions {
  /** Any flat mesh. It is scaled to each blade's height and width. */
  blade?: GrassBladeGeometry;
  wind?: WindState;
  colours?: Partial<GrassColours>;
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
  /** Up to eight bare circles, to make room for other plants. Grass is full at 1.6 radii. */
  clearings?: readonly Clearing[];
  /** The colour of the soil, or `false` to put the grass on ground of your own. */
  ground?: ColorRepresentation | false;
}

export const MAX_CLEARINGS = 8;
const MAX_BLADES = 20_000_000;
const OWNER = 'A meadow';

/** `aspect` is the blade mesh's width over its height. */
export function resolveField(options: MeadowOptions, aspect: number): GrassField {
  const { size = 60, blades = 100_000, height = 0.7, width = height * aspect, seed = 1 } = options;
  checkOptions(
    OWNER,
    { size, height, width, blades, seed },
    {
      size: positive,
      height: positive,
      width: positive,
      blades: [`from 1 to ${MAX_BLADES}`, (count) => count >= 1 && count <= MAX_BLADES],
      seed: integer,
    },
  );
  return { size, bladesPerPatch: Math.ceil(blades / PATCHES_PER_SIDE ** 2), height, width, seed };
}

export const checkCurvature = (curvature: number): number =>
  checkOption(OWNER, 'curvature', curvature, finite);

/** Infinity is allowed, and turns thinning off. */
export const checkDetailDistance = (distance: number): number =>
  checkOption(OWNER, 'detailDistance', distance, ['above 0', (value) => value > 0]);

const clearingCount: Constraint<number> = [
  `${MAX_CLEARINGS} or fewer`,
  (count) => count <= MAX_CLEARINGS,
];
const circle: Constraint<Clearing> = [
  'a finite x and z, and a radius above 0',
  ({ x, z, radius }) => Number.isFinite(x + z) && Number.isFinite(radius) && radius > 0,
];

export function checkClearings(clearings: readonly Clearing[]): readonly Clearing[] {
  checkOption(OWNER, 'clearings', clearings.length, clearingCount);
  for (const clearing of clearings) checkOption(OWNER, 'clearing', clearing, circle);
  return clearings;
}
