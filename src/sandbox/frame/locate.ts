import type { Script } from '../compile/program.ts';
import { type Place, Problem } from '../errors.ts';

/** The reader's file and line for a line of a joined script. */
export function placeInScript({ spans }: Script, line: number): Place | undefined {
  const span = spans.find(({ first, last }) => line >= first && line <= last);
  return span && { file: span.file, line: line - span.first + 1 };
}

/** The first error in a driver's log, where the source number is the one a #line mark gave. */
export function locateInShader(log: string, shaders: string[]): Problem {
  const [, source, line, message] = /ERROR: (\d+):(\d+): (.*)/.exec(log) ?? [];
  const file = shaders[Number(source) - 1];
  const text = (message ?? log).replaceAll('\0', '').trim();
  return new Problem(`GLSL: ${text}`, file ? { file, line: Number(line) } : undefined);
}

/** Blames the innermost call that is in one of the reader's files. */
export function locateInStack(error: unknown, script: Script, url: string): Problem {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const places = stack
    .split(`${url}:`)
    .slice(1)
    .flatMap((rest) => placeInScript(script, parseInt(rest)) ?? []);
  // The stack can run out in any helper that a recursion calls. The recursion is what repeats.
  const overflowed = /call stack|too much recursion/i.test(String(error));
  const repeats = ({ file, line }: Place): boolean =>
    places.filter((other) => other.file === file && other.line === line).length > 2;
  const place = (overflowed && places.find(repeats)) || places[0];
  // The transpiler turns an imported `name` into `_module.name`.
  return new Problem(String(error).replace(/\b_\w+\.(\w+)(\.call\b)?/g, '$1'), place);
}
