import { Vector3 } from 'three';
import { curl, sampleGuide } from './guide';
import { between, seededRandom } from './random';

/** The pot that the guides are drawn for. The whole plant is about 1.2 tall. */
export const POT = { radius: 0.17, rim: 0.27, soil: 0.24, stick: 1.04 } as const;

/** How each stem behaves: how high it twines, where it heads, how far it reaches and rises. */
const habits = [
  { climb: 0.74, heading: 0.35, reach: 0.22, rise: 0.2 },
  { climb: 0.58, heading: 3.0, reach: 0.36, rise: 0.19 },
  { climb: 0.4, heading: -0.45, reach: 0.42, rise: 0.2 },
  { climb: 0.26, heading: 3.75, reach: 0.46, rise: 0.2 },
  { climb: 0.12, heading: 0.6, reach: 0.46, rise: 0.17 },
  { climb: 0.04, heading: 2.5, reach: 0.43, rise: 0.18 },
];

const TWINE_PER_UNIT = 17;

const around = (angle: number, radius: number, y: number): Vector3 =>
  new Vector3(radius * Math.cos(angle), y, radius * Math.sin(angle));

/** Six guides that twine up a stick and arch away from it. `curvature` curls their ends. */
export function potGuides(seed = 1, curvature = 0.5): Vector3[][] {
  const random = seededRandom(seed);
  const vary = (value: number): number => value * between(random, 0.88, 1.12);

  return habits.map((habit, index) => {
    const [climb, reach, rise] = [habit.climb, habit.reach, habit.rise].map(vary);
    const heading = habit.heading + between(random, -0.25, 0.25);
    const fork = POT.soil + 0.03 + climb;

    const controls: Vector3[] = [];
    const turns = Math.ceil(climb / 0.05);
    for (let turn = 0; turn <= turns; turn++) {
      const y = POT.soil - 0.015 + ((fork - POT.soil) * turn) / turns;
      const flare = 0.045 * Math.exp(-(y - POT.soil) * 14);
      const angle = heading - 1 - (fork - y) * TWINE_PER_UNIT;
      controls.push(around(angle, 0.021 + 0.004 * index + flare, y));
    }
    const swerve = between(random, -0.3, 0.3);
    controls.push(
      around(heading - 0.25, 0.05 + 0.15 * reach, fork + 0.4 * rise),
      around(heading + swerve, 0.5 * reach, fork + 0.85 * rise),
      around(heading + swerve / 2, 0.8 * reach, fork + rise),
      around(heading, 1.2 * reach, fork + 1.05 * rise),
    );

    const guide = sampleGuide(controls, 14 * controls.length);
    const sideways = around(heading + Math.PI / 2, index % 2 ? -1 : 1, 0);
    const twined = climb * 1.15 + 0.08;
    return curl(guide, 9 * curvature, sideways, twined / (twined + 1.3 * reach));
  });
}
