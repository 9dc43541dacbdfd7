// Leaves make room for one another. Each is nudged, never re-drawn, so that a small change to the
// recipe stays a small change to the plant.
import { MathUtils, Vector3 } from 'three';
import { createPath, resample } from '../stem/path.ts';
import type { Stem } from '../stem/stem.ts';
import type { Bud } from './bud.ts';
import type { Recipe } from './options.ts';

/** A leaf as a flattened ball, or a piece of wood as a small one that cannot move. */
interface Body {
  centre: Vector3;
  radius: number;
  face: Vector3;
  /** The farthest that it may be moved. */
  slack: number;
}

/** Two bodies that could come to touch. */
interface Pair {
  a: number;
  b: number;
  /** Their mean face, which is shorter the more the two disagree. */
  face: Vector3;
  room: number;
}

/** Every leaf is tried against every other, so a plant with more is left as it is. */
const MOST_JOSTLED = 1000;
const ROUNDS = 16;
/** A ball that is this many times as wide as it is thick has room for a cupped blade. */
const FLATNESS = 1.9;
const ROUND = new Vector3();

/** Bends each bud's path aside, until its leaf is clear of the others and of the wood. */
export function makeRoom(buds: readonly Bud[], branches: readonly Stem[], recipe: Recipe): void {
  const { give, leafSize, floor, radius, supports } = recipe;
  if (give * leafSize === 0 || buds.length > MOST_JOSTLED) return;

  const leaves = buds.map(({ points, length, size, face, midrib }) => {
    const centre = points[points.length - 1].clone().addScaledVector(midrib, 0.42 * size);
    return { centre, face, radius: 0.5 * size, slack: give * length };
  });
  const wood = [...branches.map(({ centres }) => centres), ...supports].flatMap((points) => {
    const path = createPath(points);
    const count = 2 + Math.min(Math.floor(path.length / (0.3 * leafSize)), 40);
    return resample(path, count).map((centre) => ({ centre, face: ROUND, radius, slack: 0 }));
  });

  jostle(leaves, wood).forEach((shift, index) => {
    // Both ends of the path keep their directions, so the leaf moves without turning.
    buds[index].points.forEach((point, step, { length }) => {
      point.addScaledVector(shift, MathUtils.smoothstep(step / length, 0, 0.9));
      point.y = Math.max(point.y, floor);
    });
  });
}

/** How far to move each leaf. */
function jostle(leaves: readonly Body[], wood: readonly Body[]): Vector3[] {
  const bodies = [...leaves, ...wood];
  const shifts = bodies.map(() => new Vector3());
  const pairs = pairsInReach(bodies, leaves.length);
  const gap = new Vector3();

  for (let round = 0; round < ROUNDS; round++) {
    for (const { a, b, face, room } of pairs) {
      gap.subVectors(bodies[a].centre, bodies[b].centre).add(shifts[a]).sub(shifts[b]);
      if (gap.lengthSq() >= room * room) continue;

      // Stretching the gap along the face makes the balls round, so leaves may lie like tiles.
      gap.addScaledVector(face, (FLATNESS - 1) * gap.dot(face));
      const overlap = room - gap.length();
      if (overlap <= 0) continue;
      // Two that all but coincide have no clear way apart, so the push fades there.
      gap.multiplyScalar((0.3 * overlap) / (gap.length() + 0.2 * room));
      shifts[a].add(gap).clampLength(0, bodies[a].slack);
      shifts[b].sub(gap).clampLength(0, bodies[b].slack);
    }
  }
  return shifts.slice(0, leaves.length);
}

/** Each leaf with each later body that it could come to touch. */
function pairsInReach(bodies: readonly Body[], leaves: number): Pair[] {
  const pairs: Pair[] = [];
  for (let a = 0; a < leaves; a++) {
    for (let b = a + 1; b < bodies.length; b++) {
      const [one, other] = [bodies[a], bodies[b]];
      const room = one.radius + other.radius;
      const reach = room + one.slack + other.slack;
      if (one.centre.distanceToSquared(other.centre) > reach * reach) continue;
      const face = new Vector3().lerpVectors(one.face, other.face, b < leaves ? 0.5 : 0);
      pairs.push({ a, b, face, room });
    }
  }
  return pairs;
}
