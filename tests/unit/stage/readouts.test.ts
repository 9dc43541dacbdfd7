import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatReading } from '../../../src/stage/pen/readouts.ts';

test('a reading with no value is a dash', () => {
  const readings = [1234.5, 0, 'open', undefined, NaN, Infinity];
  expect(readings.map(formatReading)).toEqual(['1,234.5', '0', 'open', '–', '–', '–']);
});

test('every reading that the static pages quote has a value', () => {
  const recorded = globSync('content/*/readings.json').flatMap((file) =>
    Object.entries(JSON.parse(readFileSync(file, 'utf8'))),
  );
  expect(recorded).not.toEqual([]);
  expect(recorded.filter(([, text]) => /^(undefined|NaN|–|…|)$/.test(text))).toEqual([]);
});
