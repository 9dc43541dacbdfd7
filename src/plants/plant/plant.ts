// From guide curves and a seed to the stems and leaves of a whole plant.
import { type Color, MathUtils, type Vector3 } from 'three';
import { hash32 } from '../core/hash.ts';
import { seededRandom } from '../core/random.ts';
import { createPath } from '../stem/path.ts';
import { radiusAt } from '../stem/shape.ts';
import { createStem, type Stem } from '../stem/stem.ts';
import { LAST_PLACE, windowAt } from './branchlet-places.ts';
import { type Bud, budAt } from './bud.ts';
import { faceLight, type Leaf, LEAF_REACH } from './foliage.ts';
import { completeRecipe, type Recipe } from './options.ts';
import { makeRoom } from './separate-leaves.ts';

/** The value of `grow` at which the last leaf is mature. */
export const FULLY_GROWN = 1.3;

const MOST_BRANCHLETS = 50_000;
const MOST_RINGS = 2_000;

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

  const buds = branches.flatMap((branch, parent) => {
    const count = branch.length > 0 ? Math.round((asked * branch.length) / total) : 0;
    // Each branchlet draws on numbers of its own, so that changing one leaves the rest alone.
    const branchSeed = hash32(recipe.seed) + parent;
    const places = recipe.places(count, seededRandom(branchSeed), recipe.bare);

    return places.flatMap((place, index) => {
      const random = seededRandom(hash32(branchSeed) + index);
      const around = recipe.bearing + parent + index * recipe.divergence;
      const bud = budAt(branch, place, around, random, recipe);
      return bud ? { ...bud, parent, place } : [];
    });
  });
  makeRoom(buds, branches, recipe);

  const branchlets = buds.map(({ points, parent, place }) => {
    return { ...createBranchlet(points, branches[parent], place, recipe), parent, place };
  });
  const leaves = branchlets.map((branchlet, index) => {
    return { stem: branches.length + index, ...leafOn(branchlet, buds[index], recipe) };
  });
  return { branches, branchlets, leaves };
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

function createBranchlet(points: Vector3[], branch: Stem, place: number, recipe: Recipe): Stem {
  return createStem(points, {
    ...windowAt(place),
    radius: 0.5 * radiusAt(branch, place * branch.length, branch.length),
    slim: 0.6,
    taper: branch.taper / 5,
    tip: 0.5,
    samples: Math.max(3, Math.round(8 * recipe.smoothness)),
    sides: Math.max(3, Math.round(4 * recipe.smoothness)),
  });
}

function leafOn(branchlet: Branchlet, bud: Bud, { floor, tints }: Recipe): Omit<Leaf, 'stem'> {
  const { centres, frames, place } = branchlet;
  // A leaf grows in step with its stem, so it has to clear the floor at every point on the way.
  const room = centres.slice(1).map(({ y }, index, { length }) => {
    return (y - floor) / (LEAF_REACH * ((index + 1) / length));
  });
  return {
    size: Math.max(0, Math.min(bud.size, ...room)),
    tint: tintAt(tints, place / LAST_PLACE),
    variation: bud.variation,
    ...faceLight(frames[frames.length - 1], bud.face),
  };
}

function tintAt(tints: readonly Color[], fraction: number): Color {
  const at = MathUtils.clamp(fraction, 0, 1) * (tints.length - 1);
  return tints[Math.floor(at)].clone().lerp(tints[Math.ceil(at)], at % 1);
}
