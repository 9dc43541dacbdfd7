// Where branchlets leave their parent, which way they head, and when they grow.
import { type Quaternion, Vector3 } from 'three';
import type { Random } from '../core/random.ts';

/** No branchlet starts beyond this fraction of its parent, where the tip is too thin to bear it. */
export const LAST_PLACE = 0.9;

/** About 137.5°: the smaller part of a full turn that is cut in the golden ratio. */
export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** In units of `grow`: how long a bud waits after its parent's tip has passed, and then grows. */
export const TIMING = { delay: 0.1, duration: 0.2 };

/** One random fraction in each of `count` equal cells between `first` and the last place. */
export function stratifiedPlaces(count: number, random: Random, first = 0): number[] {
  const cell = (LAST_PLACE - first) / count;
  const places: number[] = [];
  for (let i = 0; i < count; i++) {
    places.push(first + (i + random()) * cell);
  }
  return places;
}

/** The direction `spread` radians away from a parent's tangent, and `around` radians about it. */
export function headingFrom(frame: Quaternion, around: number, spread: number): Vector3 {
  return new Vector3().setFromSphericalCoords(1, spread, around).applyQuaternion(frame);
}

/** The values of `grow` between which the branchlet at the fraction `place` grows. */
export function growthWindowAt(place: number, timing = TIMING): { start: number; end: number } {
  const start = place + timing.delay;
  return { start, end: start + timing.duration };
}
