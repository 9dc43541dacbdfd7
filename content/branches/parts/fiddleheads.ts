import { Vector3 } from 'three';
import { curl, sampleGuide } from '../../../src/botany/guide';
import { between, seededRandom } from '../../../src/botany/random';
import { createStem, type Stem } from '../../../src/botany/stem';

export const SAMPLES = 56;

/** A clump of young fern stems: tall and upright in the middle, short and leaning at the edge. */
export function fiddleheads(count: number, seed: number, curvature: number): Stem[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, index) => {
    const out = Math.sqrt(index / 60);
    const heading = 2.39996 * index;
    const outward = new Vector3(Math.cos(heading), 0, Math.sin(heading));
    const height = (1.35 - 0.7 * out) * between(random, 0.72, 1.05);
    const at = (reach: number, y: number): Vector3 =>
      outward
        .clone()
        .multiplyScalar(reach * out)
        .setY(y * height);

    const guide = sampleGuide([at(0.36, 0), at(0.44, 0.3), at(0.62, 0.65), at(0.8, 1)], 80);
    const facing = between(random, -0.9, 0.9) + (random() < 0.5 ? Math.PI : 0);
    const axis = new Vector3(Math.sin(facing), 0, Math.cos(facing));
    const points = curl(guide, curvature * between(random, 8, 12), axis, 0.42);
    const radius = between(random, 0.011, 0.016);
    return createStem(points, { radius, slim: 0.6, taper: 0.04, samples: SAMPLES, sides: 6 });
  });
}
