import { Vector3 } from 'three';
import { between, seededRandom } from '../core/random.ts';
import { sampleGuide } from '../stem/guide.ts';

// Each vine as x and y in turn.
// prettier-ignore
const vineControls = [
  [-0.62, 0, -0.64, 0.22, -0.76, 0.5, -0.72, 0.82, -0.82, 1.1, -0.78, 1.4],
  [-0.6, 0, -0.56, 0.3, -0.46, 0.62, -0.46, 0.98, -0.54, 1.34, -0.42, 1.7],
  [-0.58, 0, -0.42, 0.22, -0.2, 0.56, -0.2, 0.98, -0.04, 1.3, 0.06, 1.56, 0.4, 1.7],
  [-0.08, 0, -0.04, 0.25, 0.04, 0.52, 0.12, 0.86, 0.36, 1.1, 0.56, 1.34, 0.84, 1.44],
  [-0.06, 0, 0.04, 0.18, 0.22, 0.38, 0.36, 0.58, 0.62, 0.68, 0.82, 0.86],
  [-0.1, 0, -0.18, 0.14, -0.34, 0.2],
  [0.5, 0, 0.56, 0.12, 0.72, 0.2, 0.84, 0.34],
];

/** Vines that fan out from three roots across a wall 2 wide and 1.7 high. */
export function wallGuides(seed = 1): Vector3[][] {
  const random = seededRandom(seed);
  return vineControls.map((coordinates) => {
    const controls = Array.from({ length: coordinates.length / 2 }, (_, index) => {
      const jitter = (): number => Math.min(index, 2) * between(random, -0.025, 0.025);
      const [x, y] = coordinates.slice(2 * index);
      return new Vector3(x + jitter(), y + jitter(), between(random, 0.012, 0.03));
    });
    return sampleGuide(controls, 60);
  });
}
