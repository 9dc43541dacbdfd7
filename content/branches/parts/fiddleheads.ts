import { Vector3 } from 'three';
import { between, seededRandom } from '../../../src/plants/core/random.ts';
import { curl, sampleGuide } from '../../../src/plants/stem/guide.ts';
import { createStem, type Stem } from '../../../src/plants/stem/stem.ts';

const SAMPLES = 64;

/**
 * A clump of young fern stems: tall and upright in the middle, short and leaning at the edge. Each
 * grows in a unit of `grow` of its own, so `grow` counts the stems.
 */
export function fiddleheads(count: number, seed: number, curvature: number): Stem[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, index) => {
    const out = Math.sqrt(index / count);
    const heading = 2.39996 * index;
    const outward = new Vector3(Math.cos(heading), 0, Math.sin(heading));
    const height = (1.5 - 1.0 * out) * between(random, 0.78, 1.05);
    const at = (reach: number, y: number): Vector3 =>
      outward
        .clone()
        .multiplyScalar(reach * out)
        .setY(y * height);

    const controls = [at(0.5, 0), at(0.55, 0.3), at(0.68, 0.62), at(0.84, 1)];
    for (const control of controls) control.x += between(random, -0.04, 0.04);
    const guide = sampleGuide(controls, SAMPLES);
    const facing = between(random, -0.7, 0.7) + (outward.x + random() > 0.5 ? Math.PI : 0);
    const axis = new Vector3(Math.sin(facing), 0, Math.cos(facing));
    const points = curl(guide, curvature * between(random, 10, 13), axis, 0.4);
    const radius = between(random, 0.008, 0.011) * (0.6 + 0.6 * height);
    const options = { radius, endRadiusRatio: 0.75, taper: 0.04, samples: SAMPLES, sides: 5 };
    return createStem(points, { ...options, start: index, end: index + 1 });
  });
}
