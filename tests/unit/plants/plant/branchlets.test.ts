import fc from 'fast-check';
import { Quaternion, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../../src/plants/core/random.ts';
import {
  GOLDEN_ANGLE,
  growthWindowAt,
  headingFrom,
  stratifiedPlaces,
} from '../../../../src/plants/plant/branchlet-places.ts';
import {
  levelFactor,
  randomWalk,
  STEPS,
  WANDER,
} from '../../../../src/plants/plant/branchlet-walk.ts';

const origin = new Vector3();
const stepsOf = (points) => points.slice(1).map((point, index) => point.clone().sub(points[index]));

describe('places', () => {
  it('puts one place in each cell', () => {
    fc.assert(
      fc.property(fc.nat(), fc.nat(40), (seed, count) => {
        const places = stratifiedPlaces(count, seededRandom(seed), 0.1);
        const cells = places.map((place) => Math.floor(((place - 0.1) / 0.8) * count));
        expect(cells).toEqual(Array.from({ length: count }, (_, index) => index));
      }),
    );
  });

  it('leaves no pile at 0.9', () => {
    const random = seededRandom(1);
    const places = Array.from({ length: 500 }, () => stratifiedPlaces(16, random)).flat();
    expect(places.filter((place) => place > 0.875).length / places.length).toBeCloseTo(1 / 36, 2);
  });

  it('heads out at the spread from the tangent, and the golden angle from the last', () => {
    expect((GOLDEN_ANGLE * 180) / Math.PI).toBeCloseTo(137.5078, 4);
    const [first, second] = [0, GOLDEN_ANGLE].map((a) => headingFrom(new Quaternion(), a, 0.9));
    expect(first.angleTo(new Vector3(0, 1, 0))).toBeCloseTo(0.9);
    expect(first.setY(0).angleTo(second.setY(0))).toBeCloseTo(GOLDEN_ANGLE);
  });

  it('opens a window from t + 0.1 to t + 0.3', () => {
    expect(growthWindowAt(0.5)).toEqual({ start: expect.closeTo(0.6), end: expect.closeTo(0.8) });
  });
});

describe('the walk', () => {
  const heading = new Vector3(1, 1, 0).normalize();

  it('has 20 points, equal steps, and turns of at most about √3 times the wander', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const options = { length: 0.19, curvature: 1, levelling: 0 };
        const steps = stepsOf(randomWalk(origin, heading, seededRandom(seed), options));
        expect(steps).toHaveLength(19);
        for (const step of steps) expect(step.length()).toBeCloseTo(0.01, 9);
        const turns = steps.map((step, index) => step.angleTo(steps[index - 1] ?? heading));
        expect(Math.max(...turns)).toBeLessThan(1.83 * WANDER);
        expect(Math.max(...turns)).toBeGreaterThan(0.5 * WANDER);
      }),
    );
  });

  it('is straight with no curvature and no levelling', () => {
    const points = randomWalk(origin, heading, seededRandom(1), {
      length: 1,
      curvature: 0,
      levelling: 0,
    });
    expect(points[STEPS].distanceTo(heading)).toBeLessThan(1e-12);
  });

  it('multiplies its slope by the level factor at each step', () => {
    expect([0, 0.5, 1].map(levelFactor)).toEqual(
      [1, 0.8908, 0.6824].map((factor) => expect.closeTo(factor, 4)),
    );
    const steps = stepsOf(
      randomWalk(origin, heading, seededRandom(1), { length: 1, curvature: 0 }),
    );
    const slopes = steps.map(({ x, y }) => y / x);
    slopes.forEach((slope, step) => {
      expect(slope / (slopes[step - 1] ?? 1)).toBeCloseTo(levelFactor(step / STEPS));
    });
  });

  it('turns away from a floor', () => {
    const down = new Vector3(0.3, -1, 0).normalize();
    const options = { length: 1, curvature: 0, floor: -0.3 };
    const heights = randomWalk(origin, down, seededRandom(1), options).map(({ y }) => y);
    expect(Math.min(...heights)).toBeGreaterThanOrEqual(-0.3);
    expect(heights[STEPS]).toBeGreaterThan(-0.1);
  });
});
