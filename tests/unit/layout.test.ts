import { globSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript';
import { expect, test } from 'vitest';

const find = (pattern) => globSync(pattern).map((path) => path.replaceAll('\\', '/'));

const eslint = new ESLint();

async function lint(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  const found = messages.filter(({ ruleId }) => /import|restricted/.test(ruleId ?? 'import'));
  return found.map(({ message }) => message).join();
}

test.each([
  ['src/plants/core/a.ts', `import '../grass/blade.ts';`, 'core may not import src/plants.'],
  ['src/plants/grass/a.mesh.ts', `import '../../scenery/sky.mesh.ts';`, 'not import src/scenery'],
  ['src/plants/grass/a.ts', `export * from '../../stage/index.ts';`, 'not import src/stage'],
  ['src/plants/grass/a.ts', `import type {} from './meadow.mesh.ts';`, 'Only a *.mesh.ts'],
  ['src/plants/grass/a.ts', `import '../../../shaders/grass/a.glsl?raw';`, 'Only a *.mesh.ts'],
  ['src/stage/a.ts', `import './files/panel.ts';`, 'only on demand'],
  ['src/stage/a.ts', `await import('../../content/grass/roles.ts');`, 'not import content'],
  ['src/cli/a.ts', `import '../elements/plant-figure.ts';`, 'not import src/elements'],
  ['content/a/figures/a.ts', `import '../../../src/stage/dom.ts';`, 'only through src/stage'],
  ['src/moved/a.ts', `import './b.ts';`, 'is in no layer'],
  ['src/plants/grass/a.ts', `import '../../moved/a.ts';`, 'not import src/moved'],
  ['src/elements/a.ts', `import 'gsap';`, 'gsap stays in src/scroll'],
  ['src/plants/grass/a.ts', 'Math.random();', 'Use seededRandom'],
  ['src/plants/grass/a.ts', 'document.title;', "'document'"],
])('the linter stops %s from saying %s', async (file, code, message) => {
  expect(await lint(file, code)).toContain(message);
});

test.each([
  ['src/plants/grass/a.mesh.ts', `import '../../../shaders/core/wind.glsl?raw';`],
  ['src/stage/a.ts', `await import('./files/panel.ts');`],
  ['content/a/figures/a.ts', `import '../../../src/stage';`],
])('the linter lets %s say %s', async (file, code) => {
  expect(await lint(file, code)).toBe('');
});

/** The chains of imports that lead from a file back to itself. */
function findCycles(importsOf) {
  const [cycles, done] = [[], new Set()];
  const visit = (file, chain) => {
    if (chain.includes(file)) cycles.push([...chain.slice(chain.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const next of importsOf[file] ?? []) visit(next, [...chain, file]);
      done.add(file);
    }
  };
  for (const file of Object.keys(importsOf)) visit(file, []);
  return cycles;
}

test('no imports form a cycle, not even those of types', () => {
  expect(findCycles({ a: ['b'], b: ['c', 'd'], c: ['a'] })).toEqual(['a → b → c → a']);

  const importsOf = Object.fromEntries(
    find('{src,content}/**/*.ts').map((file) => [
      file,
      ts
        .preProcessFile(readFileSync(file, 'utf8'))
        .importedFiles.map(({ fileName }) => posix.join(posix.dirname(file), fileName)),
    ]),
  );
  expect(importsOf['src/plants/core/random.ts']).toEqual(['src/plants/core/hash.ts']);
  expect(findCycles(importsOf)).toEqual([]);
});

test('no folder of the source holds more than 25 files of its own', () => {
  const folders = Map.groupBy(find('{src,shaders}/**/*.*'), posix.dirname);
  expect(folders.get('src/plants/core').length).toBeGreaterThan(1);
  expect([...folders].filter(([, files]) => files.length > 25).map(([name]) => name)).toEqual([]);
});
