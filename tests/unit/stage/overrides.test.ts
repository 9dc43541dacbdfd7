import { expect, test } from 'vitest';
import { Takeover } from '../../../src/stage/playback/overrides.ts';

function growAlong(claimedAt, positions) {
  const takeover = new Takeover();
  takeover.scrollTo(claimedAt);
  takeover.claim({ grow: 1 });
  return positions.map((position) => {
    takeover.scrollTo(position);
    return takeover.over({ grow: 0 }).grow;
  });
}

test('the next step takes a value back gradually, in either direction', () => {
  expect(growAlong(2, [2, 2.25, 2.5, 3])).toEqual([1, 0.75, 0.5, 0]);
  expect(growAlong(2, [1.75, 1])).toEqual([0.75, 0]);
});

test('scrolling back does not bring the value back', () => {
  expect(growAlong(2, [2.5, 2, 3, 2])).toEqual([0.5, 0.5, 0, 0]);
});

test('a value set just before a step arrives lasts through that step', () => {
  expect(growAlong(1.9, [2, 2.5])).toEqual([1, 0.5]);
});

test('typed text outlives scrolling and Reset, where a number does not', () => {
  const takeover = new Takeover({ rules: { kind: 'text', value: '' } });
  takeover.claim({ rules: 'mine' });
  takeover.scrollTo(5);
  expect(takeover.over({ rules: '' })).toEqual({ rules: 'mine' });
  takeover.claim({ grow: 1 });
  takeover.release();
  expect(takeover.over({ rules: '', grow: 0 })).toEqual({ rules: 'mine', grow: 0 });
});
