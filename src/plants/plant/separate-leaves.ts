// Pushes overlapping leaves apart by relaxation. None is sampled again, so that a small change to
// the options stays a small change to the plant.
import { MathUtils, Vector3 } from 'three';
import { createPath, resample } from '../stem/path.ts';
import type { Stem } from '../stem/stem.ts';
import type { PlantSkeletonOptions } from './options.ts';

/** A branchlet's path and its leaf, before they become a stem and an instance. */
export interface Shoot {
  points: Vector3[];
  length: number;
  /** The leaf's size, the way it faces, and the way its midrib runs. */
  size: number;
  face: Vector3;
  midrib: Vector3;
  variation: number;
}

/** A leaf as a flattened sphere, or a piece of wood as a small one that cannot move. */
interface Body {
  centre: Vector3;
  radius: number;
  face: Vector3;
  /** The farthest that it may be moved. */
  maxShift: number;
}

/** Two bodies that could come to touch. */
interface Pair {
  a: number;
  b: number;
  /** Their mean face, which is shorter the more the two disagree. */
  face: Vector3;
  /** The distance at which they touch. */
  contact: number;
}

/** Every leaf is tried against every other, so a plant with more is left as it is. */
const MAX_SEPARATED_LEAVES = 1000;
const ITERATIONS = 16;
/** A spheroid that is this many times as wide as it is thick holds a cupped blade. */
const FLATNESS = 1.9;
/** Wood has no face, so its spheres stay round. */
const NO_FACE = new Vector3();

/** Bends each shoot's path aside, until its leaf is clear of the others and of the wood. */
export function separateLeaves(
  shoots: readonly Shoot[],
  branches: readonly Stem[],
  options: PlantSkeletonOptions,
): void {
  const { maxDeflection, leafSize, floor, radius, supports } = options;
  if (maxDeflection * leafSize === 0 || shoots.length > MAX_SEPARATED_LEAVES) return;

  const leaves = shoots.map(({ points, length, size, face, midrib }) => {
    const centre = points[points.length - 1].clone().addScaledVector(midrib, 0.42 * size);
    return { centre, face, radius: 0.5 * size, maxShift: maxDeflection * length };
  });
  const wood = [...branches.map(({ centres }) => centres), ...supports].flatMap((points) => {
    const path = createPath(points);
    const count = 2 + Math.min(Math.floor(path.length / (0.3 * leafSize)), 40);
    return resample(path, count).map((centre) => ({ centre, face: NO_FACE, radius, maxShift: 0 }));
  });

  relax(leaves, wood).forEach((shift, index) => {
    // Both ends of the path keep their directions, so the leaf moves without turning.
    shoots[index].points.forEach((point, step, { length }) => {
      point.addScaledVector(shift, MathUtils.smoothstep(step / length, 0, 0.9));
      point.y = Math.max(point.y, floor);
    });
  });
}

/** How far to move each leaf. */
function relax(leaves: readonly Body[], wood: readonly Body[]): Vector3[] {
  const bodies = [...leaves, ...wood];
  const shifts = bodies.map(() => new Vector3());
  const pairs = candidatePairs(bodies, leaves.length);

  // #region relax
  const gap = new Vector3();
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    for (const { a, b, face, contact } of pairs) {
      gap.subVectors(bodies[a].centre, bodies[b].centre).add(shifts[a]).sub(shifts[b]);
      if (gap.lengthSq() >= contact * contact) continue;

      // Stretched along the face, the spheroids are spheres.
      gap.addScaledVector(face, (FLATNESS - 1) * gap.dot(face));
      const overlap = contact - gap.length();
      if (overlap <= 0) continue;
      // The push fades where the gap is too short to give a direction.
      gap.multiplyScalar((0.3 * overlap) / (gap.length() + 0.2 * contact));
      shifts[a].add(gap).clampLength(0, bodies[a].maxShift);
      shifts[b].sub(gap).clampLength(0, bodies[b].maxShift);
    }
  }
  // #endregion
  return shifts.slice(0, leaves.length);
}

/** The broad phase: each leaf with each later body that it could come to touch. */
function candidatePairs(bodies: readonly Body[], leaves: number): Pair[] {
  const pairs: Pair[] = [];
  for (let a = 0; a < leaves; a++) {
    for (let b = a + 1; b < bodies.length; b++) {
      const [one, other] = [bodies[a], bodies[b]];
      const contact = one.radius + other.radius;
      const reach = contact + one.maxShift + other.maxShift;
      if (one.centre.distanceToSquared(other.centre) > reach * reach) continue;
      const face = new Vector3().lerpVectors(one.face, other.face, b < leaves ? 0.5 : 0);
      pairs.push({ a, b, face, contact });
    }
  }
  return pairs;
}
