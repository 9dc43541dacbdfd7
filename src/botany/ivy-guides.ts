import { Vector3 } from 'three';
import { sampleGuide } from './guide';
import { between, seededRandom } from './random';

// Each vine as x and y in turn, on a wall 2 wide and 1.7 high.
// prettier-ignore
const courses = [
  [-0.34, 0, -0.4, 0.22, -0.62, 0.45, -0.7, 0.8, -0.82, 1.08, -0.78, 1.36],
  [-0.3, 0, -0.3, 0.3, -0.46, 0.62, -0.4, 0.98, -0.52, 1.34, -0.42, 1.7],
  [-0.27, 0, -0.33, 0.28, -0.2, 0.6, -0.2, 0.98, -0.04, 1.3, 0.06, 1.56, 0.4, 1.7],
  [-0.24, 0, -0.2, 0.25, -0.02, 0.52, 0.1, 0.86, 0.36, 1.1, 0.56, 1.34, 0.84, 1.42],
  [-0.21, 0, -0.12, 0.18, 0.14, 0.34, 0.34, 0.58, 0.62, 0.68, 0.82, 0.86],
  [-0.37, 0, -0.48, 0.13, -0.7, 0.22, -0.88, 0.46],
  [-0.18, 0, -0.02, 0.09, 0.26, 0.14, 0.52, 0.24],
];

/** Vines that fan out from one root across a StoneWall of the usual size. */
export function wallGuides(seed = 1): Vector3[][] {
  const random = seededRandom(seed);
  return courses.map((course) => {
    const controls = Array.from({ length: course.length / 2 }, (_, index) => {
      const stray = (): number => Math.min(index, 2) * between(random, -0.025, 0.025);
      const [x, y] = course.slice(2 * index);
      return new Vector3(x + stray(), y + stray(), between(random, 0.012, 0.03));
    });
    return sampleGuide(controls, 60);
  });
}
