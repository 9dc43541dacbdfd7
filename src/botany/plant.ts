// From guide curves and a seed to the stems and leaves of a whole plant.
import { Color, MathUtils, Vector3 } from 'three';
import { headingFrom, windowAt } from './branchlet-places';
import { walk } from './branchlet-walk';
import { createPath } from './path';
import { faceLight, type Leaf, LEAF_REACH } from './plant-leaf';
import { completeRecipe, type Recipe } from './plant-recipe';
import { between, type Random, scramble, seededRandom } from './random';
import { createStem, type Stem } from './stem';
import { radiusAt, ringAt } from './stem-shape';

/** The value of `grow` at which the last leaf is mature. */
export const FULLY_GROWN = 1.3;

const MOST_BRANCHLETS = 50_000;
const MOST_RINGS = 2_000;

/** Leaves on old wood are darker and bluer than those near a branch's end. */
const [OLD_TINT, NEW_TINT] = [new Color(0.38, 0.52, 0.6), new Color(2.3, 1.6, 0.75)];

export interface Branchlet extends Stem {
  /** The index of its branch, and the fraction of that branch at which it starts. */
  parent: number;
  place: number;
}

export interface Skeleton {
  branches: Stem[];
  branchlets: Branchlet[];
  /** One for each branchlet. Stems are counted through the branches, then the branchlets. */
  leaves: Leaf[];
}

export function growSkeleton(
  guides: readonly (readonly Vector3[])[],
  options: Partial<Recipe> = {},
): Skeleton {
  const paths = guides.map(createPath);
  const recipe = completeRecipe(paths, options);
  const asked = recipe.branchlets * paths.length;
  if (asked > MOST_BRANCHLETS) {
    throw new RangeError(`A plant can bear ${MOST_BRANCHLETS} branchlets, not ${asked}.`);
  }
  const total = paths.reduce((sum, path) => sum + path.length, 0);
  const branches = paths.map(({ points, length }) => createBranch(points, length, recipe));
  const skeleton: Skeleton = { branches, branchlets: [], leaves: [] };

  branches.forEach((branch, parent) => {
    const count = branch.length > 0 ? Math.round((asked * branch.length) / total) : 0;
    // Each branchlet draws on numbers of its own, so that changing one leaves the rest alone.
    const branchSeed = scramble(recipe.seed) + parent;
    const places = recipe.places(count, seededRandom(branchSeed), recipe.bare);

    places.forEach((place, index) => {
      const random = seededRandom(scramble(branchSeed) + index);
      const around = recipe.bearing + parent + index * recipe.divergence;
      const stem = sprout(branch, place, around, random, recipe);
      if (!stem) return;
      const stemIndex = branches.length + skeleton.branchlets.length;
      skeleton.branchlets.push({ ...stem, parent, place });
      skeleton.leaves.push({ stem: stemIndex, ...leafOn(stem, place, random, recipe) });
    });
  });
  return skeleton;
}

function createBranch(points: Vector3[], length: number, { radius, smoothness }: Recipe): Stem {
  // A long, thin branch needs more rings if it is to keep to its guide.
  const needed = radius && Math.min(Math.ceil(length / (5 * radius)), MOST_RINGS);
  const samples = Math.max(MathUtils.clamp(points.length, 40, 90), needed);
  return createStem(points, {
    radius,
    slim: 0.45,
    taper: 0.1 * length,
    samples,
    sides: Math.max(3, Math.round(6 * smoothness)),
  });
}

/** A bud under the floor stays shut. */
function sprout(
  branch: Stem,
  place: number,
  around: number,
  random: Random,
  recipe: Recipe,
): Stem | undefined {
  const { curvature, levelling, floor, smoothness } = recipe;
  const { centre, frame } = ringAt(branch, place * branch.length);
  if (centre.y < floor) return undefined;

  const length = recipe.branchletLength * vigourAt(place) * between(random, 0.7, 1.2);
  const heading = headingFrom(frame, around, recipe.spread);
  const points = walk(centre, heading, random, { length, curvature, levelling, floor });
  return createStem(points, {
    ...windowAt(place),
    radius: 0.5 * radiusAt(branch, place * branch.length, branch.length),
    slim: 0.7,
    taper: branch.taper / 5,
    tip: 0.5,
    samples: Math.max(3, Math.round(8 * smoothness)),
    sides: Math.max(3, Math.round(4 * smoothness)),
  });
}

/** Young wood near the end of a branch bears shorter branchlets and smaller leaves. */
function vigourAt(place: number): number {
  return 1 - 0.4 * place ** 3;
}

function leafOn(stem: Stem, place: number, random: Random, recipe: Recipe): Omit<Leaf, 'stem'> {
  const tip = ringAt(stem, stem.length);
  const stray = new Vector3(random(), random(), random()).subScalar(0.5).multiplyScalar(0.6);
  const light = recipe.light(tip.centre.clone()).clone().normalize().add(stray);
  const wanted = recipe.leafSize * vigourAt(place) * between(random, 0.8, 1.2);

  // A leaf grows in step with its stem, so it has to clear the floor at every point on the way.
  const room = stem.centres.slice(1).map(({ y }, index, { length }) => {
    return (y - recipe.floor) / (LEAF_REACH * ((index + 1) / length));
  });
  const size = Math.max(0, Math.min(wanted, ...room));
  const tint = OLD_TINT.clone().lerp(NEW_TINT, place ** 2);
  return { size, tint, variation: random(), ...faceLight(tip.frame, light) };
}
