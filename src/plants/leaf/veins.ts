// After Michel Anders, "OSL leaf veins shader for Cycles" (2013).
import { MathUtils, Vector3 } from 'three';
import { between, seededRandom } from '../core/random.ts';
import { curveAt, leafCubic } from './curve.ts';
import type { LeafSpecies } from './options.ts';

/** For each side vein on one side: the x where it leaves the midrib, and the x and y of its end. */
export function sideVeins(species: LeafSpecies, side: 0 | 1): Vector3[] {
  const cubic = leafCubic(species);
  const random = seededRandom(side + 1);
  return Array.from({ length: Math.round(species.veins) }, (_, index) => {
    const jitter = (): number => species.veinJitter * between(random, -0.3, 0.3);
    const place = (index + 1 + jitter()) / (species.veins + 1);
    const t = Math.min(place, 1) ** species.veinSpacing;
    const end = curveAt(cubic, t);
    const behind = species.veinSweep * end.y * (1 + 0.5 * jitter());
    // Without a limit, all the lower veins would be swept into the base.
    const earliest = 0.55 * t * MathUtils.clamp(end.x, 0, 1);
    const start = MathUtils.clamp(end.x - behind, earliest, 1);
    return new Vector3(start, end.x, Math.max(end.y, 1e-4));
  });
}
