import { expect, test } from 'vitest';
import { readingTime } from '../../../src/book/reading-time.ts';

test('words and steps take time, and tags do not', () => {
  const step = `<Step grow={1}>${'<Term role="leaf">leaf</Term> '.repeat(50)}</Step>`;
  expect(readingTime(step.repeat(12))).toBe('5 minutes');
});

test.each([0, 10, 200])('a chapter of %i words takes one minute', (words) => {
  expect(readingTime('leaf '.repeat(words))).toBe('1 minute');
});
