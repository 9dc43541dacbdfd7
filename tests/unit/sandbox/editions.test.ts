import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { describeLibrary, describeTemplate, editionNumber } from '../../../src/book/sandbox.ts';
import { projectFiles } from '../../../src/sandbox/export/project.ts';
import { editionOf, parseFork } from '../../../src/sandbox/fork/fork.ts';
import { forkOf } from '../../../src/sandbox/library.ts';
import { editionForks, editionNumbers, readEdition } from './edition-forks.ts';
import { expectToCompile } from './expect-to-compile.ts';
import { forkWith, writeFiles } from './forks.ts';

const library = await describeLibrary();

test('a frozen edition never changes', () => {
  const checksums = editionNumbers().map((number) => [
    number,
    createHash('sha256')
      .update(readFileSync(`public/editions/${number}.json`))
      .digest('hex'),
  ]);
  expect(Object.fromEntries(checksums)).toEqual({
    1: '979e6060217421fbcae8eab150d3a38bd14de55839a937aa63bf61e419b1af98',
  });
});

test('edition 1 has 73 figures, with their tabs', () => {
  const forks = editionForks(1);
  expect(Object.keys(forks)).toHaveLength(73);
  expect(forks['branches/opening'].tabs).toContain('shaders/stem.vert.glsl');
});

describe.each(editionNumbers())('edition %i', (number) => {
  const forks = Object.values(editionForks(number));

  test('every package that it allowed can still be imported', () => {
    expect(library.packages).toEqual(expect.arrayContaining(readEdition(number).packages));
  });

  test('every figure’s saved fork is read whole, and compiles', async () => {
    for (const fork of forks) {
      expect(parseFork(JSON.stringify(fork))).toEqual(fork);
      await expectToCompile(fork, library);
    }
  });

  test('its figures type-check against today’s stage, in one downloaded project', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'meristem-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const files = Object.assign({}, ...forks.map((fork) => fork.files));
    // The one expected error shows that the stage's names are checked.
    files['control.ts'] = `export { absent } from './src/stage';`;
    writeFiles(folder, projectFiles({ ...forks[0], files }, await describeTemplate(), ''));
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');

    const tsc = resolve('node_modules/typescript/bin/tsc');
    const { stdout } = spawnSync(process.execPath, [tsc], { cwd: folder, encoding: 'utf8' });
    expect(stdout.trim().split('\n')).toEqual([
      expect.stringMatching(/^control\.ts.* no exported member 'absent'/),
    ]);
  }, 120_000);
});

test('the source has the latest edition’s number until it differs, and then the next', async () => {
  const latest = Math.max(...editionNumbers());
  const { sources } = readEdition(latest);
  expect(await editionNumber(sources)).toBe(latest);
  expect(await editionNumber({ ...sources, 'new.ts': '' })).toBe(latest + 1);
});

test('a new fork keeps the number of today’s edition', () => {
  const fork = forkOf({ id: 'branches/opening', title: '', tabs: [] }, library);
  expect(library.edition).toBeGreaterThan(1);
  expect(editionOf(parseFork(JSON.stringify(fork)))).toBe(library.edition);
});

test.each([undefined, null, 0, 1.5, '../2'])(
  'a fork whose edition is %j is of edition 1',
  (edition) => {
    expect(editionOf(parseFork(JSON.stringify(forkWith({}, { edition }))))).toBe(1);
  },
);
