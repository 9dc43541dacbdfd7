import { Box3, Vector3 } from 'three';
import { demandsOf } from '../core/options.ts';
import type { Path } from '../stem/path.ts';

/** Lengths are in the guides' own units. */
export interface IvyRecipe {
  seed: number;
  /** The length of a full-sized leaf, with its stalk. By default a tenth of the longest guide. */
  leafSize: number;
  /** Leaves along each leaf's length of shoot. */
  density: number;
  /** The length of a side shoot, in leaves. 0 keeps to the guides. */
  shootLength: number;
  /** The direction that leads straight out from whatever the ivy climbs on, at a point. */
  outward(point: Vector3): Vector3;
  /** Shoots and leaves keep above this height. By default it is that of the lowest guide point. */
  floor: number;
}

const MOST_LEAVES = 50_000;
const demand = demandsOf('An ivy');

export function longestOf(paths: readonly Path[]): number {
  return paths.reduce((longest, { length }) => Math.max(longest, length), 1e-9);
}

/** Fills the gaps in a recipe with values that suit the guides' size, and checks the rest. */
export function completeIvyRecipe(paths: readonly Path[], chosen: Partial<IvyRecipe>): IvyRecipe {
  const {
    seed = 1,
    leafSize = longestOf(paths) / 10,
    density = 2.4,
    shootLength = 2.6,
    outward = () => new Vector3(0, 0, 1),
    floor = new Box3().setFromPoints(paths.flatMap(({ points }) => points)).min.y,
  } = chosen;

  for (const [name, value] of Object.entries({ density, shootLength })) {
    demand(Number.isFinite(value) && value >= 0, name, 'a number from 0 up', value);
  }
  demand(Number.isFinite(leafSize) && leafSize > 0, 'leafSize', 'above 0', leafSize);
  demand(typeof floor === 'number' && !Number.isNaN(floor), 'floor', 'a number', floor);
  demand(typeof outward === 'function', 'outward', 'a function of a point', outward);

  const total = paths.reduce((sum, { length }) => sum + length, 0);
  const asked = Math.round((total / leafSize) * (1 + 0.6 * shootLength) * Math.max(density, 1));
  if (asked > MOST_LEAVES) {
    throw new RangeError(`An ivy can bear ${MOST_LEAVES} leaves, not ${asked}: make them larger.`);
  }
  return { seed, leafSize, density, shootLength, outward, floor };
}
