import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyPatches, stateAt, stepPosition } from '../../../src/scroll/timeline.ts';
import { seedParam } from '../../../src/stage/params.ts';

const holds = [
  { from: 100, to: 200 },
  { from: 500, to: 600 },
  { from: 700, to: 1000 },
];

test('a step holds exactly, and the ends hold beyond the section', () => {
  const positions = [-50, 200, 350, 500, 600, 700, 9999].map((y) => stepPosition(holds, y));
  expect(positions).toEqual([0, 0, 0.5, 1, 1, 2, 2]);
});

test('the position never jumps or runs backward', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 1100 }), (y) => {
      const change = stepPosition(holds, y + 1) - stepPosition(holds, y);
      expect(change).toBeGreaterThanOrEqual(0);
      expect(change).toBeLessThan(0.013);
    }),
  );
});

test('steps keep what earlier ones set, and each kind of param blends in its own way', () => {
  const params = { count: { min: 0, max: 9, step: 1, value: 0 }, seed: seedParam() };
  const values = { grow: 0, count: 0, seed: 1, on: false, at: [0, 0] };
  const states = applyPatches({ values, view: { zoom: 1 } }, [
    { values: { grow: 0.2 }, view: {} },
    { values: { grow: 1, count: 9, seed: 50, on: true, at: [4, 8] }, view: { zoom: 3 } },
    { values: { count: 1 }, view: {} },
  ]);
  expect(stateAt(params, states, 0.25)).toEqual({
    values: { grow: 0.4, count: 2, seed: 1, on: false, at: [1, 2] },
    view: { zoom: 1.5 },
  });
  expect(stateAt(params, states, 2).values).toEqual({ ...states[1].values, count: 1 });
});
