import { notFinite } from './errors.ts';
import type { Template } from './grammar.ts';
import { LIMITS } from './limits.ts';
import { NAME, readArguments } from './parse-expression.ts';
import type { Scope } from './scope.ts';
import type { Span } from './span.ts';

/** cpfg's longer modules, such as `@v` and `@Gs`, or else any one character. */
const SYMBOL = /^(@[GCDT][a-z]|@[A-Za-z#!]|.)/u;

/** Reads one symbol's name: the longest known word, or a single character. */
export function readName(span: Span, scope: Scope): string {
  scope.count(span);
  const name =
    scope.words.find((word) => span.text.startsWith(word)) ?? SYMBOL.exec(span.text)?.[0] ?? '';
  if (name === '(') throw span.error('These parameters follow no symbol.');
  if (name === ')') throw span.error('This ) closes nothing.');
  if (/^[=:<>→"]/.test(name) || !/^([!-~]|[\p{L}\p{N}])/u.test(name)) {
    const code = (name.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    const shown = /\p{C}/u.test(name) ? `The character U+${code}` : `"${name}"`;
    throw span.error(`${shown} cannot be a symbol. Is each rule and setting on a line of its own?`);
  }
  if (/^\?[A-Z]?\(/.test(span.text)) {
    throw span.error('Sub-systems and query modules, which begin with ?, are not supported.');
  }
  span.skip(name.length);
  return name;
}

/** Whether a run of letters reads as English, rather than as symbols that the grammar knows. */
function isProse(letters: string, scope: Scope): boolean {
  const rest = scope.words.reduce((text, word) => text.replaceAll(word, ' '), letters);
  const strangers = [...rest].filter((one) => /[a-eh-z]/.test(one) && !scope.names.has(one));
  return strangers.length >= 2 && !scope.defines.has(letters);
}

/** `//`, `#` and `;` are symbols too, so after a word they open a comment only if prose follows. */
export function withoutRemark(span: Span, scope: Scope): Span {
  const mark = /(^| )(\/\/|#|;) *(?=\p{L})/u.exec(span.text);
  const tail = mark ? span.text.slice(mark.index).replace(/(?<! )\([^()]*\)/g, '') : '';
  const runs = tail.split('(')[0].match(/\p{L}+/gu) ?? [];
  const word = runs.some((run) => isProse(run, scope)) ? span.slice(0, mark?.index) : span;
  const isPunctuated = scope.dialect === 'book' && /.[;,]$/.test(word.text);
  return isPunctuated ? word.slice(0, -1) : word;
}

function readTemplates(source: Span, scope: Scope, depth: number): [Template, Span][] {
  if (depth > LIMITS.expressionDepth) throw source.error('This is defined in terms of itself.');
  const span = source.slice();
  const found: [Template, Span][] = [];
  for (let runEnd = 0; span.text;) {
    const at = span.slice();
    const run = span.column >= runEnd ? NAME.exec(span.text)?.[0] : undefined;
    if (run) {
      runEnd = span.column + run.length;
      const macro = scope.names.has(run) ? undefined : scope.defines.get(run);
      if (macro && standsForModules(run, macro)) {
        scope.count(span);
        for (const entry of readTemplates(macro, scope, depth + 1)) found.push(entry);
        span.skip(run.length);
        continue;
      }
      if (scope.words.some((word) => /^[a-z]{3}/.test(word)) && isProse(run, scope)) {
        throw at.error(`Unknown word "${run}". Give it a rule, or list it after "words:".`);
      }
    }
    const name = readName(span, scope);
    const values = span.text.startsWith('(') ? readArguments(span, scope) : [];
    if (values.some((value) => typeof value === 'number' && !Number.isFinite(value))) {
      throw notFinite(name, at);
    }
    found.push([{ name, values }, at]);
  }
  return found;
}

/** `#define R 1.4` names a number and leaves the module R alone; `#define LEAF [+F]` does not. */
function standsForModules(name: string, { text }: Span): boolean {
  return !/^[-+(]*[\d.]/.test(text) && (name.length > 1 || /[F[]/.test(text));
}

/** Throws at the first bracket or brace that has no partner. */
export function checkBrackets(symbols: [{ name: string }, Span][], pairs = ['[]', '{}']): void {
  for (const [opening, closing] of pairs) {
    const open: Span[] = [];
    for (const [{ name }, at] of symbols) {
      if (name === opening) open.push(at);
      if (name === closing && !open.pop()) throw at.error(`This ${closing} has no ${opening}.`);
    }
    if (open.length) throw open[open.length - 1].error(`This ${opening} is never closed.`);
  }
}

const UNDRAWN = /^(~|_|@(?!v$|Gs$|Ge$).*)$/;

/** Reads an axiom or a successor. */
export function parseWord(span: Span, scope: Scope): Template[] {
  if (/^[ελ∅]$/.test(span.text)) return [];
  const found = readTemplates(span, scope, 0);
  checkBrackets(found);
  for (const [{ name }, at] of found) {
    if (UNDRAWN.test(name)) scope.warn(`The turtle does not know ${name}, and passes over it.`, at);
  }
  return found.map(([template]) => template);
}

/** Reads a list of bare symbols, as after `ignore:`. */
export function parseNames(source: Span, scope: Scope): string[] {
  const span = source.slice();
  const names: string[] = [];
  while (span.text) names.push(readName(span, scope));
  return names;
}
