// A seed names one plant for good. The fixture was made by the first release: never regenerate it.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { derive } from '../../../../src/plants/lsystem/derive/derive.ts';
import { parseGrammar } from '../../../../src/plants/lsystem/parse/parse.ts';
import { wordToString } from '../../../../src/plants/lsystem/word.ts';

const words = JSON.parse(readFileSync('tests/fixtures/lsystem/released-words.json', 'utf8'));

test.each(words)('the word is as released: $name', ({ grammar, steps, seed, modules, sha256 }) => {
  const word = derive(parseGrammar(grammar), { steps, seed });
  expect(word.codes).toHaveLength(modules);
  expect(createHash('sha256').update(wordToString(word)).update(word.values).digest('hex')).toBe(
    sha256,
  );
});
