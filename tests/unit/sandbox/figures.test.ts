// Finds every figure and solution in the book, so a new one is covered without a new test.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeLibrary, describeOrigin } from '../../../src/book/sandbox.ts';
import { changedPaths } from '../../../src/sandbox/fork/fork.ts';
import { findPathError, gatherFiles, packagesIn } from '../../../src/sandbox/fork/paths.ts';
import { forkOf } from '../../../src/sandbox/library.ts';
import { solutionFork } from '../../../src/sandbox/solution.ts';
import { figureIds } from '../../../src/site/figures.ts';
import { expectToCompile } from './expect-to-compile.ts';

const library = await describeLibrary();
const solutions = import.meta.glob('/content/*/exercises/*.ts', { eager: true, import: 'default' });
const forkFigure = async (id) => forkOf(await describeOrigin(id), library);

test('the book’s figures and solutions are found', () => {
  expect(figureIds()).toContain('branches/opening');
  expect(Object.keys(solutions)).toContain('/content/branches/exercises/rope.ts');
});

test('every file in the book has a path that a saved fork may hold', () => {
  const paths = Object.keys(library.sources);
  expect(paths).toContain('shaders/stem/stem.vert.glsl');
  expect(paths.filter(findPathError)).toEqual([]);
});

test.each(figureIds())('the fork of %s compiles, and imports only listed packages', async (id) => {
  const fork = await forkFigure(id);
  expect(library.packages).toEqual(expect.arrayContaining(packagesIn(fork.files)));
  await expectToCompile(fork, library);
});

test.each(Object.keys(solutions))('%s changes code that runs, and compiles', async (path) => {
  const chapter = path.split('/')[2];
  const prose = readFileSync(`content/${chapter}/index.mdx`, 'utf8');
  const [, figure] = /<Sandbox\s[^>]*?figure="([^"]+)"/.exec(prose);
  const fork = solutionFork(
    await forkFigure(`${chapter}/${figure}`),
    library.sources,
    solutions[path],
  );

  const imported = gatherFiles(fork.files, [fork.entry]);
  const changed = changedPaths(library.sources, imported).filter((file) => file in imported);
  expect(changed).not.toEqual([]);
  expect(new Set(changed)).toEqual(new Set(solutions[path].edits.map(({ file }) => file)));
  await expectToCompile(fork, library);
});
