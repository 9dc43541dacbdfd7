import { expect, test } from 'vitest';
import { Quality, requestedDetail } from '../../../src/stage/rendering/quality.ts';

function run(quality, frames, milliseconds) {
  for (let i = 0; i < frames; i++) quality.record(milliseconds, 1);
  return quality;
}

test('a fast GPU gets more detail', () => {
  expect(run(new Quality(false), 30, 16).detail).toBe('high');
});

test('slow frames cost detail first, then resolution, but a still frame is always sharp', () => {
  const quality = run(new Quality(false), 6, 200);
  expect([quality.detail, quality.resolution('interactive')]).toEqual(['low', 1]);
  run(quality, 6, 200);
  expect([quality.resolution('interactive'), quality.resolution('still')]).toEqual([0.5, 1]);
});

test('a level that was too slow is not tried again', () => {
  expect(run(run(new Quality(false), 6, 60), 100, 16).detail).toBe('low');
});

test('?quality= fixes the level and the resolution', () => {
  const quality = run(new Quality(true, requestedDetail('?quality=high')), 50, 900);
  expect([quality.detail, quality.resolution('interactive')]).toEqual(['high', 1]);
  expect(requestedDetail('?quality=best')).toBeUndefined();
});
