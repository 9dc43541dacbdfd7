import { MathUtils, Vector3 } from 'three';
import { between, seededRandom } from '../core/random.ts';
import { curl } from './guide.ts';

/** The pot that the guides are drawn for. The whole plant is about 1.2 tall. */
export const POT = { radius: 0.17, rim: 0.27, soil: 0.24, stick: 1.0 } as const;

/**
 * How high each stem twines and which way round. Then its arm: where it heads, how long it is, how
 * steeply it sets off, how far it sweeps one way before it coils, and which way the coil goes.
 */
const habits = [
  { climb: 0.66, twine: 22, heading: 0.15, reach: 0.54, from: 1.2, sweep: 1.6, coil: -1 },
  { climb: 0.57, twine: -22, heading: 3.0, reach: 0.64, from: 1.15, sweep: 1.5, coil: -1 },
  { climb: 0.41, twine: -24, heading: -0.3, reach: 0.68, from: 0.75, sweep: 2.7, coil: 1 },
  { climb: 0.32, twine: 23, heading: 3.45, reach: 0.68, from: 0.75, sweep: 2.9, coil: 1 },
  { climb: 0.12, twine: 22, heading: 0.3, reach: 0.66, from: 0.65, sweep: 1.6, coil: -1 },
  { climb: 0.08, twine: -24, heading: 2.8, reach: 0.62, from: 0.65, sweep: 1.7, coil: -1 },
];

const [TWINE_STEP, ARM_STEPS] = [0.008, 90];
/** Radians that an arm sags by its end, with no curvature. */
const DROOP = 1.1;

const around = (angle: number, radius: number, y: number): Vector3 =>
  new Vector3(radius * Math.cos(angle), y, radius * Math.sin(angle));

/** Six guides that twine up a stick and arch away from it. `curvature` curls their ends. */
export function potGuides(seed = 1, curvature = 0.5): Vector3[][] {
  const random = seededRandom(seed);
  const vary = (value: number): number => value * between(random, 0.9, 1.1);

  return habits.map((habit, index) => {
    const [climb, reach, from] = [habit.climb, habit.reach, habit.from].map(vary);
    const heading = habit.heading + between(random, -0.25, 0.25);

    // The helix ends a quarter turn short of the heading, where it is already travelling that way.
    const last = heading - (Math.sign(habit.twine) * Math.PI) / 2;
    // The twine is eased or tightened, so that the roots come out evenly round the stick.
    const root = 2.4 * index;
    const turns = Math.round((last - root - climb * habit.twine) / (2 * Math.PI));
    const first = root + 2 * Math.PI * turns;
    const steps = Math.ceil((climb + 0.04) / TWINE_STEP);
    const trunk = Array.from({ length: steps + 1 }, (_, step) => {
      const height = ((climb + 0.04) * step) / steps;
      const flare = 0.04 * Math.exp(-height * 18);
      const angle = MathUtils.lerp(first, last, step / steps);
      return around(angle, 0.019 + 0.0035 * index + flare, POT.soil - 0.015 + height);
    });

    const arm = [trunk[steps]];
    const leaving = arm[0]
      .clone()
      .sub(trunk[steps - 1])
      .normalize();
    for (let step = 0; step < ARM_STEPS; step++) {
      const slope = from - (DROOP + habit.coil * habit.sweep * curvature) * (step / ARM_STEPS);
      const away = around(heading, Math.cos(slope), Math.sin(slope));
      away.lerp(leaving, Math.exp(-step / 5));
      arm.push(away.setLength(reach / ARM_STEPS).add(arm[step]));
    }

    const sideways = around(heading + Math.PI / 2, habit.coil, 0);
    return [...trunk, ...curl(arm, (11 + 2 * habit.coil) * curvature, sideways).slice(1)];
  });
}
