// A branchlet's path is a random walk, after matiasngf's shader plant.
import { Euler, MathUtils, type Vector3 } from 'three';
import { between, type Random } from '../core/random.ts';

/** A walk has one more point than this. */
export const STEPS = 19;

/** The largest turn about each axis in one step, at a curvature of 1. */
export const WANDER = 0.1 * Math.PI;

export interface RandomWalkOptions {
  length: number;
  /** 0 walks straight, and 1 turns by up to WANDER. */
  curvature: number;
  /** 0 leaves the walk's slope alone, and 1 levels it out. */
  levelling?: number;
  /** The walk rises as it nears this height, and never steps below it. */
  floor?: number;
}

/** What is left of a step's climb or fall, once the fraction `walked` of the way is done. */
export function levelFactor(walked: number): number {
  return 0.2 * Math.cos(0.7 * Math.PI * walked) + 0.8;
}

export function randomTurn(random: Random, wander: number): Euler {
  const angle = (): number => between(random, -wander, wander);
  return new Euler(angle(), angle(), angle());
}

export function randomWalk(
  root: Vector3,
  heading: Vector3,
  random: Random,
  options: RandomWalkOptions,
): Vector3[] {
  const { length, curvature, levelling = 1, floor = -Infinity } = options;
  const [stride, wander] = [length / STEPS, curvature * WANDER];
  const lift = (height: number): number =>
    0.5 * (1 - MathUtils.smoothstep(height - floor, 0, 0.6 * length));

  const points = [root.clone()];
  const direction = heading.clone();
  for (let step = 0; step < STEPS; step++) {
    const here = points[step].clone();
    direction.applyEuler(randomTurn(random, wander));
    direction.y *= MathUtils.lerp(1, levelFactor(step / STEPS), levelling);
    direction.y += lift(here.y);
    direction.normalize();
    points.push(here.addScaledVector(direction, stride));
  }
  return points.map((point) => point.setY(Math.max(point.y, floor)));
}
