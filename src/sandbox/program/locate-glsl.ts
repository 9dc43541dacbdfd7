// GLSL in a program's strings has no #line marks, so a failing line is found by its text.
import type { CompiledFork } from '../compile/program.ts';
import { ForkError } from '../errors.ts';
import { locateInShader, positionInBundle } from '../frame/locate.ts';

/** The lines on each side that tell two equal lines apart. */
const NEIGHBOURS = [-3, -2, -1, 0, 1, 2, 3];
/** Fewer matching characters than this, such as a lone brace, may be in three's own GLSL. */
const MIN_MATCH = 6;

/** How many characters of a line of GLSL a line of the program accounts for, if it can have made it. */
function matchLength(glsl = '', code = ''): number {
  glsl = glsl.trim();
  if (code.includes(glsl)) return glsl.length;
  const pieces = code.trim().split(/\$\{.*?\}/);
  if (pieces.length === 1) return 0;
  // What stands outside the template's quotes is JavaScript.
  pieces[0] = pieces[0].replace(/.*`\s*/, '');
  pieces[pieces.length - 1] = pieces[pieces.length - 1].replace(/\s*`.*/, '');
  return pieces.every((piece) => glsl.includes(piece)) ? pieces.join('').length : 0;
}

/** The first error in a driver's `log` of compiling `source`, at the line of the program that wrote it. */
export function locateInlineGlsl(log: string, source: string, program: CompiledFork): ForkError {
  const error = locateInShader(log, program.shaders);
  const [, number] = /ERROR: 0:(\d+):/.exec(log) ?? [];
  // The marks around an imported GLSL file restart the count of lines.
  if (error.position || !number || source.includes('\n#line ')) return error;

  const [glsl, code] = [source, program.code].map((text) => text.split('\n'));
  const failing = Number(number) - 1;
  let best = { score: MIN_MATCH - 1, line: 0 };
  for (const { first, last } of program.spans) {
    for (let line = first; line <= last; line++) {
      const matchAt = (offset: number): number =>
        matchLength(glsl[failing + offset], code[line - 1 + offset]);
      const score = matchAt(0) && NEIGHBOURS.reduce((sum, offset) => sum + matchAt(offset), 0);
      if (score > best.score) best = { score, line };
    }
  }
  const position = positionInBundle(program, best.line);
  const quoted = position || !glsl[failing] ? '' : `, in “${glsl[failing].trim()}”`;
  return new ForkError(error.message + quoted, position);
}
