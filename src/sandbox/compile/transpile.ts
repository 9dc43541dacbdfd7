import { parse, type Program } from 'acorn';
import { recursive, simple } from 'acorn-walk';
import { transform } from 'sucrase';
import { ForkError, messageOf } from '../errors.ts';
import { addGuards } from './guards.ts';

export interface Transpiled {
  /** A CommonJS module, with every line where the reader wrote it. */
  code: string;
  /** The same, watched for runaways. */
  guarded: string;
  imports: { specifier: string; line: number }[];
  /** Whether it has an `await` outside any function. */
  awaits: boolean;
}

const latest = new Map<string, { text: string; result: Transpiled }>();

/** Throws a ForkError at a syntax error. Types are removed, not checked. */
export function transpile(file: string, text: string, mayAwait = false): Transpiled {
  const known = latest.get(file);
  if (known?.text === text && (mayAwait || !known.result.awaits)) return known.result;

  const { code, tree } = parseScript(file, text, mayAwait);
  const { code: watched, sites } = addGuards(code, tree);
  const guard = `const __guard=__watch(${JSON.stringify(file)},${JSON.stringify(sites)});`;
  const result = {
    code,
    guarded: `"use strict";${guard}${watched}`,
    imports: importsIn(tree),
    awaits: mayAwait && awaitsAtTopLevel(tree),
  };
  latest.set(file, { text, result });
  return result;
}

function parseScript(
  file: string,
  text: string,
  allowAwaitOutsideFunction: boolean,
): { code: string; tree: Program } {
  try {
    const { code } = transform(text, {
      transforms: ['typescript', 'imports'],
      disableESTransforms: true,
      keepUnusedImports: true,
    });
    const tree = parse(code, { ecmaVersion: 'latest', locations: true, allowAwaitOutsideFunction });
    return { code, tree };
  } catch (error) {
    if (/^\s*<(!|html|head|body|script|div|canvas)/i.test(text)) {
      const message = 'This is HTML. Keep only the code inside its <script type="module">.';
      throw new ForkError(message, { file, line: 1 });
    }
    const line = (error as { loc?: { line: number } }).loc?.line ?? 1;
    const message = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
    const awaits = /\bawait\b/.test(text.split('\n')[line - 1] ?? '');
    const hint = awaits
      ? '. Here, await works only inside an async function, or in a program’s main file.'
      : '';
    throw new ForkError(`SyntaxError: ${message}${hint}`, { file, line });
  }
}

function awaitsAtTopLevel(tree: Program): boolean {
  let found = false;
  recursive(tree, undefined, {
    Function: () => undefined,
    AwaitExpression: () => void (found = true),
    ForOfStatement(loop, state, walk) {
      found ||= loop.await;
      for (const part of [loop.right, loop.body]) walk(part, state);
    },
  });
  return found;
}

function importsIn(tree: Program): Transpiled['imports'] {
  const imports: Transpiled['imports'] = [];
  simple(tree, {
    CallExpression({ callee, arguments: [first], loc }) {
      if (callee.type === 'Identifier' && callee.name === 'require' && first?.type === 'Literal') {
        imports.push({ specifier: String(first.value), line: loc?.start.line ?? 1 });
      }
    },
  });
  return imports;
}
