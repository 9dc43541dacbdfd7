// After Michel Anders, "OSL leaf veins shader for Cycles" (2013).
import { MathUtils, Vector3 } from 'three';
import { between, seededRandom } from '../core/random.ts';
import { curveAt, leafCubic } from './curve.ts';
import type { LeafStyle } from './options.ts';

/** For each side vein on one side: the x where it leaves the midrib, and the x and y of its end. */
export function sideVeins(style: LeafStyle, side: 0 | 1): Vector3[] {
  const cubic = leafCubic(style);
  const random = seededRandom(side + 1);
  return Array.from({ length: Math.round(style.veins) }, (_, index) => {
    const nudge = (): number => style.veinJitter * between(random, -0.3, 0.3);
    const place = (index + 1 + nudge()) / (style.veins + 1);
    const t = Math.min(place, 1) ** style.veinSpacing;
    const end = curveAt(cubic, t);
    const behind = style.veinSweep * end.y * (1 + 0.5 * nudge());
    // Without a limit, all the lower veins would be swept into the base.
    const earliest = 0.55 * t * MathUtils.clamp(end.x, 0, 1);
    const start = MathUtils.clamp(end.x - behind, earliest, 1);
    return new Vector3(start, end.x, Math.max(end.y, 1e-4));
  });
}
