import { between, seededRandom } from '../../../src/plants/core/random.ts';
import { type Blade, defaultBlade } from '../../../src/plants/grass/blade.ts';

/** Lighter at the root than a meadow's, since these blades have no neighbours to shade them. */
export const specimenColours = { root: '#3f7024', tip: '#94c044' };

/** Blades of all sorts, spread over a disc from the middle outward, as sunflower seeds are. */
export function scatter(count: number, radius: number, height: number, width: number): Blade[] {
  const random = seededRandom(3);
  return Array.from({ length: count }, (_, index) => {
    const away = radius * Math.sqrt((index + random()) / count);
    const around = 2.4 * index + between(random, -0.2, 0.2);
    return {
      ...defaultBlade,
      x: away * Math.cos(around),
      z: away * Math.sin(around),
      height: height * between(random, 0.6, 1.2),
      width: width * between(random, 0.8, 1.2),
      facing: between(random, 0, 2 * Math.PI),
      droop: between(random, 0.2, 1),
      amplitude: between(random, 0.1, 0.25),
      frequency: between(random, 0.4, 0.9),
      phase: between(random, 0, 2 * Math.PI),
      dryness: random() ** 3,
      brightness: between(random, 0.7, 1.2),
    };
  });
}
