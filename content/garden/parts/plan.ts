// Where things stand in the garden, in metres. The camera starts on the +z side.
import { Vector3 } from 'three';
import { scatterPlaces, type TreePlace } from '../../../src/plants/box-tree/wood.ts';
import { between, seededRandom } from '../../../src/plants/core/random.ts';
import type { WindState } from '../../../src/plants/core/wind.ts';
import { sampleGuide } from '../../../src/plants/stem/guide.ts';
import type { Detail } from '../../../src/stage';

/** What every part of the garden is given. */
export interface Plot {
  wind: WindState;
  seed: number;
  detail: Detail;
}

/** A round gateway. `radius` is to the middle of its ring, whose centre is `rise` above the ground. */
export const GATE = { x: -0.95, z: 0.6, turn: 0.12, radius: 1.09, rise: 0.98 };

export const TREES = [
  { x: 1.35, z: -2.2, height: 5.3, generation: 7, heartColour: '#d42550' },
  { x: -6.9, z: -10, height: 6.4, generation: 6, heartColour: '#e09a18' },
];

/** The x of the middle of the path, which winds through the gate. */
export const pathAt = (z: number): number =>
  GATE.x + 0.55 * Math.sin(0.55 * (z - GATE.z)) + 0.1 * (z - GATE.z);

/** A ring of trees in the haze. It is thin behind the viewer, and open where the sun sets. */
export function forestPlaces(count: number, seed: number): TreePlace[] {
  const ring = scatterPlaces({ count, seed, innerRadius: 15, radius: 25 });
  return ring
    .filter(({ x, z }, index) => (z < -12 ? Math.abs(x + 4.6) > 2.6 : index % 5 === 0))
    .map((place) => ({ ...place, y: -0.4 }));
}

// Each vine as x and y in turn, measured from the foot of the gateway.
// prettier-ignore
const vines = [
  [-1.1, 0, -1.25, 0.6, -1.2, 1.3, -0.85, 1.85, -0.2, 2.15, 0.45, 2.05],
  [-1.3, 0, -1.55, 0.5, -1.5, 1.1, -1.25, 1.7, -0.8, 2.05],
  [-1.9, 0, -1.95, 0.45, -1.8, 0.9, -1.7, 1.45],
  [1.3, 0, 1.2, 0.5, 1.3, 1, 1.1, 1.55, 0.85, 1.8],
  [1.45, 0, 1.7, 0.45, 1.6, 1.05],
];

export function vineGuides(seed: number): Vector3[][] {
  const random = seededRandom(seed);
  return vines.map((vine) => {
    const controls = Array.from({ length: vine.length / 2 }, (_, at) => {
      return new Vector3(vine[2 * at] + between(random, -0.07, 0.07), vine[2 * at + 1], 0.08);
    });
    return sampleGuide(controls, 40);
  });
}
