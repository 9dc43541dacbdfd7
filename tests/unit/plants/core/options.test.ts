import { expect, test } from 'vitest';
import { resolveDetail } from '../../../../src/plants/core/detail.ts';
import * as options from '../../../../src/plants/core/options.ts';

const { checkOptions, finite, inRange, integerInRange, nonNegative, positive } = options;

test.each([
  [finite, [-1, 0], [NaN, Infinity, '1', undefined]],
  [positive, [1e-9], [0, Infinity]],
  [nonNegative, [0], [-1e-9, null]],
  [inRange(1, 2), [1, 2], [0.99, 2.01]],
  [integerInRange(3), [3, 1e9], [2, 3.5]],
])('%j accepts %j and refuses %j', (size, accepted, refused) => {
  const check = (value) => checkOptions('A plant', { size: value }, { size });
  for (const value of accepted) expect(check(value)).toEqual({ size: value });
  for (const value of refused) expect(() => check(value)).toThrow(RangeError);
});

test('an error names the owner, the option, what it must be and what it was', () => {
  expect(() => checkOptions('A stem', { sides: '6' }, { sides: integerInRange(3) })).toThrow(
    `A stem's sides must be a whole number from 3 up, not "6".`,
  );
});

test('a deprecated name stands in for the new one, unless that is given too', () => {
  const resolve = (given) => options.resolveAliases(given, { old: 'now' });
  expect(resolve({ old: 0, other: 1 })).toStrictEqual({ now: 0, other: 1 });
  expect(resolve({ old: 1, now: 2 })).toStrictEqual({ now: 2 });
  expect(resolve({})).toStrictEqual({});
});

test('levels of detail have their deprecated names too', () => {
  const names = ['plain', 'far', 'near', 'low', 'medium', 'high'];
  expect(names.map((name) => resolveDetail('A leaf', name)).join(' ')).toBe(
    'low medium high low medium high',
  );
  expect(() => resolveDetail('A leaf', 'toString')).toThrow('must be low, medium or high');
});
