// A bud is a branchlet and its leaf as chance first draws them, before they make room for others.
import { Vector3 } from 'three';
import { between, type Random } from '../core/random.ts';
import { ringAt } from '../stem/shape.ts';
import type { Stem } from '../stem/stem.ts';
import { headingFrom } from './branchlet-places.ts';
import { STEPS, walk } from './branchlet-walk.ts';
import type { Recipe } from './options.ts';

export interface Bud {
  points: Vector3[];
  length: number;
  /** The leaf's size, the way it faces, and the way its midrib runs. */
  size: number;
  face: Vector3;
  midrib: Vector3;
  variation: number;
}

/** The bud at the fraction `place` of a branch, `around` radians round it. None under the floor. */
export function budAt(
  branch: Stem,
  place: number,
  around: number,
  random: Random,
  recipe: Recipe,
): Bud | undefined {
  const { curvature, levelling, floor } = recipe;
  const { centre, frame } = ringAt(branch, place * branch.length);
  if (centre.y < floor) return undefined;

  // Young wood near the end of a branch bears shorter branchlets and smaller leaves.
  const vigour = 1 - recipe.dwindle * place ** 3;
  const length = recipe.branchletLength * vigour ** 1.6 * between(random, 0.7, 1.2);
  const heading = headingFrom(frame, around, recipe.spread);
  const points = walk(centre, heading, random, { length, curvature, levelling, floor });

  const stray = new Vector3(random(), random(), random()).subScalar(0.5).multiplyScalar(0.5);
  const face = recipe.light(points[STEPS].clone()).clone().normalize().add(stray).normalize();
  const ahead = points[STEPS].clone().sub(points[STEPS - 2]);
  const midrib = ahead.projectOnPlane(face).normalize();
  const size = recipe.leafSize * vigour * between(random, 0.8, 1.2);
  return { points, length, size, face, midrib, variation: random() };
}
