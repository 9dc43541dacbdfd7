// Every apex ends in a heart or a spiral.
import { MathUtils, Matrix4, Quaternion, Vector3 } from 'three';
import { between, seededRandom } from '../core/random.ts';
import { HeartInstance } from './heart.ts';
import { InstanceTable } from './instances.ts';
import type { Simplification } from './segment.ts';
import { HeartJoint, type HeartSkeleton } from './skeleton.ts';
import { SpiralInstance } from './spiral.ts';

const UP = new Vector3(0, 1, 0);

export interface ApexInstances {
  /** A random number from 0 to 1 for each apex, ascending. Below the density, it is a heart. */
  thresholds: number[];
  /** In the order of the thresholds. */
  hearts: InstanceTable<HeartInstance>;
  /** In the opposite order. */
  spirals: InstanceTable<SpiralInstance>;
}

/** Both shapes for every apex, sorted so that a density only decides how many of each to draw. */
export function apexInstances(
  skeleton: HeartSkeleton,
  { twigs = true }: Simplification = {},
): ApexInstances {
  const { turtle, heartSize, options, bounds } = skeleton;
  const random = seededRandom(options.seed + 1);
  const sorted = turtle.apexes
    .map((apex) => ({ ...apex, threshold: random() }))
    .sort((a, b) => a.threshold - b.threshold);
  const lowest = Math.min(...sorted.map(({ node }) => skeleton.positionOf(turtle.curved, node).y));
  const [joint, matrix, yaw, scale] = [
    new HeartJoint(),
    new Matrix4(),
    new Quaternion(),
    new Vector3(),
  ];

  const hearts = new InstanceTable(HeartInstance, sorted.length);
  sorted.forEach(({ node }, row) => {
    const { position, birth, shift } = joint.moveTo(skeleton, node);
    yaw.setFromAxisAngle(UP, between(random, -1.05, 1.05));
    matrix.compose(position, yaw, scale.setScalar(heartSize * between(random, 0.65, 1.2)));
    const height = MathUtils.inverseLerp(lowest, bounds.max.y, position.y);
    hearts.set(row, { matrix, birth, shift, light: 0.55 * height + 0.45 * random() ** 1.5 });
  });

  const spirals = new InstanceTable(SpiralInstance, sorted.length);
  [...sorted].reverse().forEach(({ node, fork, rotation }, row) => {
    const { position, birth, shift } = joint.moveTo(skeleton, twigs ? node : fork);
    matrix.compose(position, rotation, scale.setScalar(heartSize));
    const curl = MathUtils.degToRad(between(random, 10, 15));
    spirals.set(row, { matrix, birth, shift, curl });
  });
  return { thresholds: sorted.map(({ threshold }) => threshold), hearts, spirals };
}
