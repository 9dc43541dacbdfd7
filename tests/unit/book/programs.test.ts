import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { describe, expect, test } from 'vitest';
import { chaptersWithPrograms, loadProgram } from '../../../src/book/programs/programs.ts';
import { countStages, cutStage, hunksOf, parseStages } from '../../../src/book/programs/stages.ts';

const SOURCE = `const a: number = 1;

// #stage 2
interface Pair {
  first: number;
}
// #stage 1-1: const b = 0;
const b = { first: a } as Pair;
use(a, b); // #stage 1
`;

test('a stage has its own lines and those before it, without markers or types', () => {
  const lines = parseStages(SOURCE, 'javascript');
  expect(countStages(lines)).toBe(2);
  expect(cutStage(lines, 1)).toBe('const a = 1;\n\nconst b = 0;\nuse(a, b);\n');
  expect(cutStage(lines)).toBe('const a = 1;\n\nconst b = { first: a };\nuse(a, b);\n');
  expect(cutStage(parseStages(SOURCE, 'typescript'))).toContain('} as Pair;\nuse(a, b);\n');
});

test('a stage lists what it adds and removes, by the line numbers of its own file', () => {
  expect(hunksOf(parseStages(SOURCE, 'javascript'), 2, 1)).toEqual([
    [
      { text: '', change: 'unchanged', number: 2 },
      { text: 'const b = 0;', change: 'removed' },
      { text: 'const b = { first: a };', change: 'added', number: 3 },
      { text: 'use(a, b);', change: 'unchanged', number: 4 },
    ],
  ]);
});

test('a misspelt marker is an error at its line', () => {
  expect(() => parseStages('a;\nb; // #stage two', 'javascript')).toThrow('line 2');
});

describe.each(chaptersWithPrograms())('the program of %s', (chapter) => {
  test('is at most 250 lines of 110 columns', () => {
    const lines = readFileSync(`content/${chapter}/example.ts`, 'utf8').trimEnd().split('\n');
    expect(lines.length).toBeLessThanOrEqual(250);
    expect(lines.filter(({ length }) => length > 110)).toEqual([]);
  });

  test('has four to eight stages, each with a poster, that import only three', async () => {
    const lines = await loadProgram(chapter);
    expect([4, 5, 6, 7, 8]).toContain(countStages(lines));
    for (let stage = 1; stage <= countStages(lines); stage++) {
      const { body } = parse(cutStage(lines, stage), { ecmaVersion: 2022, sourceType: 'module' });
      const imported = body.flatMap(({ source }) => source?.value ?? []);
      expect(imported.filter((name) => !name.startsWith('three/addons/'))).toEqual(['three']);
      const poster = `public/posters/${chapter}/stages/${stage}.webp`;
      expect(existsSync(poster), `run \`npm run stages\` for ${poster}`).toBe(true);
    }
  });
});
