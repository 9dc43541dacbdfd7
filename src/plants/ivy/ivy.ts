// From guide curves and a seed to the shoots and leaves of an ivy.
import { Color, MathUtils, Matrix4, Quaternion, Vector3 } from 'three';
import { between, type Random, seededRandom } from '../core/random.ts';
import { createPath } from '../stem/path.ts';
import { ringAt } from '../stem/shape.ts';
import { createStem, type Stem } from '../stem/stem.ts';
import { completeIvyRecipe, type IvyRecipe, longestOf } from './options.ts';

export interface IvyLeaf {
  /** Where its stalk meets the vine. */
  anchor: Vector3;
  /** Turns x to hang down the wall, and z to face out of it. */
  frame: Quaternion;
  size: number;
  /** Its own angles: in the wall's plane, away from the wall, and about its midrib. */
  swing: number;
  lift: number;
  roll: number;
  /** The value of `grow` at which the tip of its shoot passes. */
  birth: number;
  /** How far it ever unfolds: the leaves at a tip stay young. */
  ripeness: number;
  variation: number;
  /** Multiplies its colour. */
  tint: Color;
}

/** How much of `grow` a leaf takes to open. */
export const OPENING = 0.16;
const [oldTint, youngTint] = [new Color(0.8, 0.9, 0.95), new Color(2.6, 1.7, 0.35)];
const down = new Vector3(0, -1, 0);

export function growIvy(
  guides: readonly (readonly Vector3[])[],
  options: Partial<IvyRecipe> = {},
): { stems: Stem[]; leaves: IvyLeaf[]; recipe: IvyRecipe } {
  const paths = guides.map(createPath).filter(({ length }) => length > 0);
  const longest = longestOf(paths);
  const recipe = completeIvyRecipe(paths, options);
  const { leafSize, shootLength } = recipe;
  const random = seededRandom(recipe.seed);
  // All tips travel at one speed, and the last leaf is open when `grow` reaches 1.
  const speed = (longest + shootLength * leafSize) / (1 - OPENING);

  const vines = paths.map(({ points, length }) =>
    createStem(points, {
      radius: 0.062 * leafSize,
      slim: 0.25,
      taper: leafSize,
      end: length / speed,
      sides: 6,
      samples: MathUtils.clamp(Math.ceil((4 * length) / leafSize), 8, 200),
    }),
  );
  const shoots = vines.flatMap((vine) => sideShoots(vine, speed, random, recipe));
  const stems = [...vines, ...shoots];
  const leaves = stems.flatMap((stem) => leavesAlong(stem, random, recipe));
  return { stems, leaves, recipe };
}

/** Shoots leave a vine to left and right in turn, and wander along the wall. */
function sideShoots(vine: Stem, speed: number, random: Random, recipe: IvyRecipe): Stem[] {
  const { leafSize, shootLength, outward, floor } = recipe;
  const count = shootLength > 0 ? Math.floor(vine.length / leafSize) : 0;
  return Array.from({ length: count }, (_, index) => {
    const place = MathUtils.lerp(0.14, 0.9, (index + random()) / count);
    const { centre, frame } = ringAt(vine, place * vine.length);
    const side = index % 2 ? 1 : -1;
    const length = shootLength * leafSize * between(random, 0.45, 1) * (1 - 0.4 * place);

    const heading = new Vector3(0, 1, 0).applyQuaternion(frame);
    const points = [centre];
    let turn = side * between(random, 0.6, 1.2);
    for (let step = 0; step < 8; step++) {
      const normal = outward(points[step].clone()).clone().normalize();
      heading
        .projectOnPlane(normal)
        .applyAxisAngle(normal, turn)
        .setLength(length / 8);
      if (points[step].y + heading.y < floor + 0.3 * leafSize) heading.y = Math.abs(heading.y);
      points.push(points[step].clone().add(heading));
      turn = between(random, -0.3, 0.3) - 0.07 * side;
    }
    const start = (place * vine.length) / speed;
    const style = { radius: 0.026 * leafSize, slim: 0.5, taper: leafSize / 2, sides: 4 };
    return createStem(points, { ...style, start, end: start + length / speed, samples: 9 });
  });
}

function leavesAlong(stem: Stem, random: Random, recipe: IvyRecipe): IvyLeaf[] {
  const count = Math.round((recipe.density * stem.length) / recipe.leafSize);
  return Array.from({ length: count }, (_, index) => {
    // Leaves crowd together toward the tip, where they are small.
    const place = MathUtils.lerp(1, 0.03, ((index + 0.4 * random()) / count) ** 1.25);
    const behindTip = ((1 - place) * stem.length) / recipe.leafSize;
    const vigour = 1 - 0.6 * Math.exp(-1.1 * behindTip);
    const anchor = ringAt(stem, place * stem.length).centre;
    const side = index % 2 ? 1 : -1;
    // A leaf with no room to hang reaches up instead.
    const isLow = anchor.y - recipe.floor < 0.85 * recipe.leafSize;
    const swing = side * (between(random, 0.15, 1.45) + (isLow ? 1.6 : 0));
    const lift = between(random, 0.3, 0.75);
    const roll = between(random, -0.35, 0.35);
    return {
      anchor,
      swing,
      lift,
      roll,
      frame: hangingFrame(recipe.outward(anchor.clone())),
      size: recipe.leafSize * vigour * between(random, 0.7, 1.15),
      ripeness: 1 - 0.36 * Math.exp(-1.2 * behindTip),
      birth: MathUtils.lerp(stem.start, stem.end, place),
      variation: random(),
      tint: oldTint
        .clone()
        .lerp(youngTint, 0.55 * random() ** 3 + Math.exp(-1.5 * behindTip) * 0.45),
    };
  });
}

function hangingFrame(outward: Vector3): Quaternion {
  if (!(outward.lengthSq() > 0 && Number.isFinite(outward.lengthSq()))) {
    throw new RangeError(`An ivy's outward must give a direction, not (${outward.toArray()}).`);
  }
  const z = outward.clone().normalize();
  // On level ground nothing is downhill, so any direction will do.
  const x = Math.abs(z.y) > 0.999 ? new Vector3(0, 0, 1) : down.clone();
  x.projectOnPlane(z).normalize();
  return new Quaternion().setFromRotationMatrix(new Matrix4().makeBasis(x, z.clone().cross(x), z));
}
