import fc from 'fast-check';
import { Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { curl, sampleGuide } from '../../../../src/plants/stem/guide.ts';
import { createPath, locate, pointAt, resample } from '../../../../src/plants/stem/path.ts';
import { awkwardPoints, fraction, points } from '../../arbitraries.ts';

const elbow = createPath(points([0, 0, 0], [3, 0, 0], [3, 0, 0], [3, 1, 0]));

describe('createPath', () => {
  test('sums the segments and drops repeated points', () => {
    expect(elbow.distances).toEqual([0, 3, 4]);
    expect(elbow.length).toBe(4);
  });

  test('one point is a path of no length', () => {
    const path = createPath(points([1, 2, 3]));
    expect(path.length).toBe(0);
    expect(resample(path, 2)).toEqual(points([1, 2, 3], [1, 2, 3]));
  });

  test('names what is wrong with no points, or a point that is not a number', () => {
    expect(() => createPath([])).toThrow('at least one point');
    expect(() => createPath(points([0, 0, 0], [0, NaN, 0]))).toThrow('Point 1');
    expect(() => createPath(points([Infinity, 0, 0]))).toThrow('Point 0');
  });
});

describe('locate', () => {
  test('gives the segment and the fraction, and stops at the ends', () => {
    expect(locate(elbow, 3.25)).toEqual({ index: 1, fraction: 0.25 });
    expect(locate(elbow, -1)).toEqual({ index: 0, fraction: 0 });
    expect(pointAt(elbow, 9)).toEqual(new Vector3(3, 1, 0));
  });

  test('leads back to the distance that it was given', () => {
    fc.assert(
      fc.property(awkwardPoints, fraction, (input, share) => {
        const path = createPath(input);
        const { index } = locate(path, share * path.length);
        const beyond = pointAt(path, share * path.length).distanceTo(path.points[index]);
        expect(path.distances[index] + beyond).toBeCloseTo(share * path.length, 9);
      }),
    );
  });
});

describe('resample', () => {
  test('steps by distance, not by index', () => {
    expect(resample(elbow, 5).map(({ x, y }) => x + y)).toEqual([0, 1, 2, 3, 4]);
  });

  test.each([0, 1, 2.5, NaN])('refuses %d samples', (count) => {
    expect(() => resample(elbow, count)).toThrow('at least 2');
  });
});

describe('guides', () => {
  const axis = new Vector3(0, 0, 1);

  test('a sampled guide passes through its controls', () => {
    const controls = points([0, 0, 0], [1, 2, 0], [3, 1, 1]);
    const sampled = sampleGuide(controls, 10);
    controls.forEach((control, i) => expect(sampled[5 * i].distanceTo(control)).toBeCloseTo(0));
  });

  test('a curl turns the end by its angle', () => {
    const curled = curl(sampleGuide(points([0, 0, 0], [0, 1, 0]), 50), 1.2, axis);
    const end = curled[50].clone().sub(curled[49]);
    expect(Math.atan2(-end.x, end.y)).toBeCloseTo(1.2, 9);
  });

  test('a curl keeps the length', () => {
    fc.assert(
      fc.property(awkwardPoints, fraction, fraction, (input, amount, from) => {
        const curled = createPath(curl(input, 20 * amount - 10, axis, from));
        expect(curled.length).toBeCloseTo(createPath(input).length, 9);
      }),
    );
  });
});
