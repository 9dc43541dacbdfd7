import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { solutionAt } from '../../../src/book/solutions.ts';
import { hexToLiteral, literalToHex } from '../../../src/sandbox/editor/colours.ts';
import { nudge, numberAt } from '../../../src/sandbox/editor/numbers.ts';
import { addFile, deleteFile, renameFile } from '../../../src/sandbox/fork/file-edits.ts';
import { gatherFiles } from '../../../src/sandbox/fork/paths.ts';
import { applyEdits } from '../../../src/sandbox/solution.ts';
import { forkWith } from './forks.ts';

test('a fork gathers types, shaders and workers, and nothing that a comment names', () => {
  const main = `import type { A } from './a';\nimport s from './s.glsl?raw';\n// import './c';`;
  const sources = {
    'main.ts': main,
    'a/index.ts': `import W from '../w.ts?worker';`,
    's.glsl': '',
    'w.ts': '',
    'c.ts': '',
  };
  expect(Object.keys(gatherFiles(sources, ['main.ts']))).toEqual([
    'main.ts',
    'a/index.ts',
    's.glsl',
    'w.ts',
  ]);
});

test('renaming keeps imports pointing where they did', () => {
  const fork = forkWith({
    'main.ts': `import './a'; import s from './s.glsl?raw';`,
    'a.ts': `import './src/stage'; import 'three';`,
    's.glsl': '',
  });
  const { files } = renameFile(renameFile(fork, 'a.ts', 'src/deep/b.ts'), 's.glsl', 't.glsl');
  expect(files).toEqual({
    'main.ts': `import './src/deep/b'; import s from './t.glsl?raw';`,
    'src/deep/b.ts': `import '../stage'; import 'three';`,
    't.glsl': '',
  });
  expect(renameFile(fork, 'main.ts', 'fern.ts')).toMatchObject({
    entry: 'fern.ts',
    tabs: ['fern.ts'],
  });
});

test('no file is overwritten by an addition, a rename or a copy from the book', () => {
  const fork = forkWith({ 'a.ts': 'mine' });
  expect(() => addFile(fork, 'A.ts', {})).toThrow('already a file a.ts');
  expect(() => renameFile(fork, 'main.ts', 'a.ts')).toThrow('already');
  expect(() => deleteFile(fork, 'main.ts')).toThrow('cannot be deleted');
  const book = { 'b.ts': `import './a'; import './c';`, 'a.ts': 'theirs', 'c.ts': 'c' };
  expect(addFile(fork, 'b.ts', book).files).toEqual({ ...book, ...fork.files });
});

test.each([
  ['0.95', 5, '1.00'],
  ['0.1', -3, '-0.2'],
  ['-0.1', 1, '0.0'],
  ['2.', 1, '2.1'],
  ['12', -1, '11'],
])('%s moved by %i steps is %s', (text, steps, moved) => expect(nudge(text, steps)).toBe(moved));

test.each([
  ['f(-1.5', '-1.5'],
  ['a -1.5', '1.5'],
  ['vec3', undefined],
  ['1e-9', undefined],
  ['#123456', undefined],
])('the number at the end of %s is %s', (doc, number) => {
  expect(numberAt(EditorState.create({ doc }), doc.length)?.text).toBe(number);
});

test('a picked colour is written as the old one was', () => {
  expect(hexToLiteral('#aabbcc', '0x112233')).toBe('0xaabbcc');
  expect(hexToLiteral('#ff8000', 'vec3(0.1, 0.1, 0.1)')).toBe('vec3(1.000, 0.216, 0.000)');
  expect(literalToHex('vec3(1.000, 0.216, 0.000)')).toBe('#ff8000');
});

test('a solution’s edit must say exactly where it goes', async () => {
  const edit = (find) =>
    applyEdits({ 'a.ts': 'one two two' }, [{ file: 'a.ts', find, replace: '$&' }]);
  expect(edit('one')).toEqual({ 'a.ts': '$& two two' });
  expect(() => edit('two')).toThrow('occurs 2 times in a.ts');
  expect(() => edit('six')).toThrow('occurs 0 times in a.ts');
  const at = 'content/branches/index.mdx:7';
  await expect(solutionAt(at, 'absent')).rejects.toThrow(`${at}: there is no solution`);
});
