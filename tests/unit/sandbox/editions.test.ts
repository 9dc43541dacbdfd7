import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  describeEdition,
  describeLibrary,
  describeTemplate,
  editionNumber,
} from '../../../src/book/sandbox.ts';
import { projectFiles } from '../../../src/sandbox/export/project.ts';
import { editionOf, parseFork } from '../../../src/sandbox/fork/fork.ts';
import { forkOf } from '../../../src/sandbox/library.ts';
import { editionForks, editionNumbers, readEdition } from './edition-forks.ts';
import { expectToCompile } from './expect-to-compile.ts';
import { forkWith, writeFiles } from './forks.ts';

const library = await describeLibrary();
const today = await describeEdition();

test('a frozen edition never changes', () => {
  const lines = editionNumbers().map((number) => {
    const path = `public/editions/${number}.json`;
    return `${createHash('sha256').update(readFileSync(path)).digest('hex')}  ${path}`;
  });
  const recorded = readFileSync('tests/fixtures/sandbox/editions.sha256', 'utf8');
  expect(new Set(lines)).toEqual(new Set(recorded.trim().split(/\r?\n/)));
});

test('the command cuts the next edition, and then has nothing to cut', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'meristem-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const checksums = 'tests/fixtures/sandbox/editions.sha256';
  for (const path of ['content', 'shaders', 'src', 'public/editions', 'package.json', checksums]) {
    cpSync(path, join(cwd, path), { recursive: true });
  }
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'), 'junction');
  writeFiles(cwd, { 'shaders/new.glsl': '// new' });
  const cut = () =>
    spawnSync(process.execPath, [resolve('scripts/edition.ts')], { cwd, encoding: 'utf8' });
  const read = (path) => readFileSync(join(cwd, path), 'utf8');

  const next = library.latestFrozen + 1;
  const path = `public/editions/${next}.json`;
  expect(cut()).toMatchObject({ status: 0, stdout: expect.stringContaining(`Commit ${path}`) });
  const json = read(path);
  const sources = { ...library.sources, 'shaders/new.glsl': '// new' };
  expect(JSON.parse(json)).toEqual({ ...today, sources });

  const refusal = expect.stringContaining(`Nothing has changed since edition ${next}`);
  expect(cut()).toMatchObject({ status: 1, stderr: refusal });
  expect(readdirSync(join(cwd, 'public/editions'))).toHaveLength(next);
  expect(read(path)).toBe(json);
  const line = `${createHash('sha256').update(json).digest('hex')}  ${path}\n`;
  expect(read(checksums)).toBe(readFileSync(checksums, 'utf8') + line);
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
