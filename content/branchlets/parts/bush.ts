import { Vector3 } from 'three';
import { between, seededRandom } from '../../../src/plants/core/random.ts';
import { curl, sampleGuide } from '../../../src/plants/stem/guide.ts';
import { POT } from '../../../src/plants/stem/pot-guides.ts';

/** Guides for a bush in the pot. The seed sets their number, heights and bends. */
export function bushGuides(seed: number): Vector3[][] {
  const random = seededRandom(seed);
  const count = 2 + Math.floor(4 * random());
  // The more stems, the shorter they are.
  const tallest = (2.55 - 0.3 * count) * between(random, 0.9, 1.05);
  const bearing = between(random, 0, 2 * Math.PI);

  return Array.from({ length: count }, (_, index) => {
    const height = tallest * (1 - (0.55 * index) / count);
    const outward = new Vector3().setFromCylindricalCoords(1, bearing + 2.4 * index, 0);
    const lean = 0.05 + (0.22 * index) / count;
    const controls = [0, 0.3, 0.65, 1].map((up) => {
      const point = outward.clone().multiplyScalar(0.03 + lean * up);
      point.x += up && between(random, -0.07, 0.07);
      return point.setY(POT.soil + up * height);
    });
    const sideways = new Vector3(outward.z, 0, -outward.x);
    return curl(sampleGuide(controls, 48), between(random, 3, 8), sideways, 0.7);
  });
}
