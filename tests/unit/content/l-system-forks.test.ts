import { expect, test } from 'vitest';
import { simpleGrammar } from '../../../content/l-systems/parts/simple-grammar.ts';
import { FLAT_RULES } from '../../../content/l-systems/parts/symbols.ts';
import { readSources } from '../../../src/book/sources.ts';
import { parseGrammar } from '../../../src/plants/lsystem/parse/parse.ts';
import { generations } from '../../../src/plants/lsystem/rewrite.ts';
import { gatherFiles } from '../../../src/sandbox/fork/paths.ts';

const sources = await readSources();
const filesOf = (figure) =>
  Object.keys(gatherFiles(sources, [`content/l-systems/figures/${figure}.ts`]));

test('a fork of the figure that draws A → AB has at most a dozen files, with the rewriter', () => {
  expect(filesOf('rewriting')).toContain('src/plants/lsystem/rewrite.ts');
  expect(filesOf('rewriting').length).toBeLessThanOrEqual(12);
});

test.each([
  ['turtle', /\/(parse|derive|geometry)\//],
  ['signal', /\/(derive|turtle|geometry)\//],
  ['editor', /heart-tree/],
  ['gallery', /heart-tree/],
  ['parameters', /heart-tree/],
])('a fork of %s leaves out %s', (figure, unused) => {
  expect(filesOf(figure).length).toBeGreaterThan(1);
  expect(filesOf(figure).filter((path) => unused.test(path))).toEqual([]);
});

test('a simple grammar gives the words that the parser does, and refuses other rules', () => {
  const parsed = parseGrammar(['n=3', 'axiom: FX', ...FLAT_RULES].join('\n'));
  expect(generations(simpleGrammar('FX', FLAT_RULES, 3))).toEqual(generations(parsed));
  for (const rule of ['A < B -> A', 'A -> B (0.5)', 'AB']) {
    expect(() => simpleGrammar('A', [rule], 1)).toThrow('is not a simple rule');
  }
});
