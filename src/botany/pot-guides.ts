import { Vector3 } from 'three';
import { curl, sampleGuide } from './guide';
import { between, seededRandom } from './random';

/** The pot that the guides are drawn for. The whole plant is about 1.2 tall. */
export const POT = { radius: 0.17, rim: 0.27, soil: 0.24, stick: 1.04 } as const;

/** How high each stem twines and which way round, where it heads, and how it arches and curls. */
const habits = [
  { climb: 0.72, twine: 24, heading: 0.2, reach: 0.3, rise: 0.19, coil: -1 },
  { climb: 0.58, twine: -22, heading: 3.0, reach: 0.42, rise: 0.15, coil: 1 },
  { climb: 0.41, twine: -26, heading: -0.35, reach: 0.5, rise: 0.13, coil: 1 },
  { climb: 0.28, twine: 25, heading: 3.55, reach: 0.5, rise: 0.27, coil: -1 },
  { climb: 0.14, twine: 22, heading: 0.5, reach: 0.5, rise: 0.25, coil: -1 },
  { climb: 0.05, twine: -24, heading: 2.6, reach: 0.48, rise: 0.19, coil: -1 },
];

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

    const hand = Math.sign(habit.twine);
    const controls: Vector3[] = [];
    const turns = Math.ceil(climb / 0.04);
    for (let turn = 0; turn <= turns; turn++) {
      const y = POT.soil - 0.015 + ((fork - POT.soil) * turn) / turns;
      const flare = 0.045 * Math.exp(-(y - POT.soil) * 14);
      const angle = heading - hand - (fork - y) * habit.twine;
      controls.push(around(angle, 0.019 + 0.0045 * index + flare, y));
    }
    const swerve = between(random, -0.3, 0.3);
    controls.push(
      around(heading - 0.25 * hand, 0.05 + 0.15 * reach, fork + 0.4 * rise),
      around(heading + swerve, 0.5 * reach, fork + 0.85 * rise),
      around(heading + swerve / 2, 0.8 * reach, fork + rise),
      around(heading, 1.2 * reach, fork + 1.05 * rise),
    );

    const guide = sampleGuide(controls, 14 * controls.length);
    const sideways = around(heading + Math.PI / 2, habit.coil, 0);
    const twined = climb * 1.25 + 0.12;
    return curl(guide, 9 * curvature, sideways, twined / (twined + 1.3 * reach));
  });
}
