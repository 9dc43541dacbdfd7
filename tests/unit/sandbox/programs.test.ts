import { expect, test } from 'vitest';
import { programIds } from '../../../src/book/programs/programs.ts';
import {
  describeLibrary,
  describeOrigin,
  describeTemplate,
  narrowLibrary,
} from '../../../src/book/sandbox.ts';
import { compile } from '../../../src/sandbox/compile/program.ts';
import { projectFiles } from '../../../src/sandbox/export/project.ts';
import { isProgram, parseFork } from '../../../src/sandbox/fork/fork.ts';
import { forkOf, starters } from '../../../src/sandbox/library.ts';
import { locateInlineGlsl } from '../../../src/sandbox/program/locate-glsl.ts';
import { editionForks } from './edition-forks.ts';
import { expectToCompile } from './expect-to-compile.ts';
import { forkWith } from './forks.ts';

const library = await describeLibrary();
const compileMain = (main, files) =>
  compile(
    forkWith({ 'main.ts': main, ...files }),
    { ...library, loadPackage: async () => '' },
    true,
  );

test.each(programIds())('%s forks as one file with no markers, and compiles', async (id) => {
  const fork = forkOf(await describeOrigin(id), library);
  expect(Object.keys(fork.files)).toEqual([`content/${id}.ts`]);
  expect(fork.files[fork.entry]).not.toContain('#stage');
  expect(isProgram(fork)).toBe(true);
  expect(parseFork(JSON.stringify(fork))).toEqual(fork);
  await expectToCompile(fork, library);
});

test.each([
  [`import 'three';`, true],
  [`// import './src/stage';\n// export default 1;`, true],
  [`export const size = 1;`, true],
  [`import './src/stage';`, false],
  [`import './figure.ts';`, false],
  [`export default { params: {}, create() {}, describe() {} };`, false],
  [`export { default } from './other.ts';`, false],
  [`const figure = {};\nexport {\n  figure as default,\n};`, false],
])('whether %j is a plain program', (main, expected) => {
  const files = { 'main.ts': main, 'figure.ts': `import './src/stage/index.ts';` };
  expect(isProgram(forkWith(files))).toBe(expected);
});

test('no fork of the first edition is taken for a program', () => {
  expect(Object.values(editionForks(1)).filter(isProgram)).toEqual([]);
});

test.each(['await 1;', 'for await (const a of []);', 'for (const a of await []);'])(
  'a program may %s in its main file, and in no other',
  async (code) => {
    await expectToCompile(forkWith({ 'main.ts': code }), library);
    const error = await compileMain(`import './b.ts';`, { 'b.ts': `\n${code}` }).catch((e) => e);
    expect(error.position).toEqual({ file: 'b.ts', line: 2 });
  },
);

const PROGRAM = `const first = \`
  float height() {
    return 1.0;
  }\`;
const second = \`
  float width() {
    return 1.0;
  }
  float depth = \${size.toFixed(1)} * oops;\`;
shader.replace('#include <begin_vertex>', 'vec3 transformed = bend();');`;
const SHADER = `#version 300 es
  float height() {
    return 1.0;
  }
  float width() {
    return 1.0;
  }
  float depth = 2.0 * oops;
void main() {
  vec3 transformed = bend();
  vec4 mvPosition = vec4( transformed, 1.0 );
  if ( flipped ) {
    flip();
  }
  gl_Position = mvPosition;
}`;
const locate = async (line) =>
  locateInlineGlsl(`ERROR: 0:${line}: 'x' : bad\n`, SHADER, await compileMain(PROGRAM));

test.each([
  ['the first of two equal lines', 3, 3],
  ['the second of two equal lines', 6, 7],
  ['a lone brace', 7, 8],
  ['a line with a value put into it', 8, 9],
  ['a replacement for one of three’s chunks', 10, 10],
])('an error in inline GLSL is found at %s', async (_, inShader, line) => {
  expect((await locate(inShader)).position).toEqual({ file: 'main.ts', line });
});

test('an error in three’s own GLSL is quoted, and blamed on no line', async () => {
  expect((await locate(13)).position).toBeUndefined();
  expect((await locate(13)).message).toBe(`GLSL: 'x' : bad, in “flip();”`);
  expect((await locate(14)).position).toBeUndefined();
});

test('a program’s project has no stage, and depends only on three', async () => {
  const fork = forkOf(await describeOrigin('primer/example'), library);
  const files = projectFiles(fork, await describeTemplate(), '');
  expect(Object.keys(files).filter((path) => /\.(ts|css)$/.test(path))).toEqual([fork.entry]);
  expect(Object.keys(JSON.parse(files['package.json']).dependencies)).toEqual(['three']);
});

test.each(Object.keys(starters))(
  '%s is a program that compiles from its own sources',
  async (id) => {
    const own = await narrowLibrary(library, id);
    const fork = forkOf(await describeOrigin(id), own);
    expect(fork).toEqual(forkOf(await describeOrigin(id), library));
    expect(isProgram(fork)).toBe(true);
    expect(parseFork(JSON.stringify(fork))).toEqual(fork);
    await expectToCompile(fork, own);
  },
);
