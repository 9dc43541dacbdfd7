import { Box3, Color, Vector3 } from 'three';
import { demandsOf } from '../core/options.ts';
import { type Random, seededRandom } from '../core/random.ts';
import { UP } from '../stem/frames.ts';
import type { Path } from '../stem/path.ts';
import { POT } from '../stem/pot-guides.ts';
import { GOLDEN_ANGLE, LAST_PLACE, stratifiedPlaces } from './branchlet-places.ts';

/** Everything about a plant but its guides. Lengths are in the guides' own units. */
export interface Recipe {
  seed: number;
  /** How much branchlets wander: 0 is straight, and 1 up to 18° about each axis in a step. */
  curvature: number;
  /** How many branchlets a guide of average length bears. */
  branchlets: number;
  /** The fraction of each guide, from its root, that stays bare. */
  bare: number;
  /** Chooses the fractions of a guide at which its branchlets start. */
  places(count: number, random: Random, bare: number): number[];
  /** Radians around the first guide at which its first branchlet starts. By default, any. */
  bearing: number;
  /** Radians around the parent from one branchlet to the next. */
  divergence: number;
  /** Radians between a branchlet and its parent. */
  spread: number;
  /** 1 levels the branchlets out, and 0 lets them keep their slope. */
  levelling: number;
  /** A branch's radius at its root. */
  radius: number;
  branchletLength: number;
  leafSize: number;
  /** The share of their size that branchlets and leaves would lose at the very end of a branch. */
  dwindle: number;
  /** These multiply the leaves' colour, in even steps from a branch's root to its last leaf. */
  tints: readonly Color[];
  /**
   * How far a branchlet may bend aside to give its leaf room, as a share of its length. A plant of
   * more than 1,000 leaves does not bend.
   */
  give: number;
  /** Paths besides the guides, such as a stick's, that leaves keep clear of. */
  supports: readonly (readonly Vector3[])[];
  /** Branchlets and leaves stay above this height. */
  floor: number;
  /** The direction from which light reaches a point. A leaf there turns to face it. */
  light(point: Vector3): Vector3;
  /** Above 1 the wood gets more rings and sides, and below 1 fewer. Its course stays the same. */
  smoothness: number;
}

/** More light from +z, where the reader stands, than from behind. */
export const WINDOW: Readonly<Vector3> = new Vector3(-0.25, 0.9, 0.8);

/** Leaves on old wood are darker and bluer than those near a branch's end. */
export const AGEING = [
  new Color(0.3, 0.42, 0.6),
  new Color(0.42, 0.55, 0.65),
  new Color(0.85, 0.9, 0.75),
  new Color(1.6, 1.3, 0.75),
];

/** The book's own plant, for potGuides. */
export const potRecipe = {
  branchlets: 21,
  bare: 0.17,
  radius: 0.0105,
  branchletLength: 0.195,
  leafSize: 0.142,
  dwindle: 0.75,
  tints: [AGEING[0], ...AGEING, new Color(2.6, 1.55, 0.9), new Color(6.5, 0.5, 3)],
  supports: [[new Vector3(0, POT.soil, 0), new Vector3(0, POT.stick, 0)]],
  floor: POT.rim,
  light: openSky(new Vector3(), 0.4, WINDOW),
} satisfies Partial<Recipe>;

/** Fills the gaps in a recipe with values that suit the guides' size, and checks the rest. */
export function completeRecipe(paths: readonly Path[], chosen: Partial<Recipe>): Recipe {
  const typical = paths.reduce((sum, path) => sum + path.length, 0) / Math.max(paths.length, 1);
  const bounds = new Box3().setFromPoints(paths.flatMap((path) => path.points));
  const defaults: Recipe = {
    seed: 1,
    curvature: 0.7,
    branchlets: 16,
    bare: 0.1,
    places: stratifiedPlaces,
    bearing: 2 * Math.PI * seededRandom(chosen.seed ?? 1)(),
    divergence: GOLDEN_ANGLE,
    spread: 0.95,
    levelling: 1,
    radius: 0.011 * typical,
    branchletLength: 0.18 * typical,
    leafSize: 0.13 * typical,
    dwindle: 0.4,
    tints: AGEING,
    give: 0.5,
    supports: [],
    floor: bounds.min.y,
    light: openSky(bounds.getCenter(new Vector3()), 0.1 * typical, UP),
    smoothness: 1,
  };
  const given = Object.entries(chosen).filter(([name, value]) => name in defaults && value != null);
  return checked({ ...defaults, ...Object.fromEntries(given) });
}

/** A plant shades its own middle, so beyond that `core` light comes from outside as well. */
export function openSky(middle: Vector3, core: number, sky: Vector3): Recipe['light'] {
  return (point) => {
    const outward = point.clone().sub(middle).setY(0);
    return outward.divideScalar(outward.length() + core + 1e-30).add(sky);
  };
}

const demand = demandsOf('A plant');

function checked(recipe: Recipe): Recipe {
  const { light, places, floor, seed, bearing, divergence, tints, supports, ...amounts } = recipe;
  for (const [name, value] of Object.entries(amounts)) {
    demand(Number.isFinite(value) && value >= 0, name, 'a number from 0 up', value);
  }
  for (const [name, value] of Object.entries({ seed, bearing, divergence })) {
    demand(Number.isFinite(value), name, 'a number', value);
  }
  demand(typeof floor === 'number' && !Number.isNaN(floor), 'floor', 'a number', floor);
  demand(typeof light === 'function', 'light', 'a function of a point', light);
  demand(typeof places === 'function', 'places', 'a function', places);
  const areColours = Array.isArray(tints) && tints.every((tint) => tint?.isColor);
  demand(areColours && tints.length > 0, 'tints', 'a list of one Color or more', tints);
  const arePaths = Array.isArray(supports) && supports.every(Array.isArray);
  demand(arePaths, 'supports', 'a list of paths', supports);
  demand(recipe.dwindle <= 1, 'dwindle', 'at most 1', recipe.dwindle);
  demand(recipe.bare <= LAST_PLACE, 'bare', `at most ${LAST_PLACE}`, recipe.bare);
  return recipe;
}
