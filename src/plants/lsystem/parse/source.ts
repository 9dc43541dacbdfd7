import { GrammarError } from '../errors.ts';
import { Span } from './span.ts';

/** What typesetting makes of a grammar's characters. */
const TYPESET: [RegExp, string][] = [
  [/[\u2010-\u2015\u2212\ufe63]/g, '-'],
  [/[′’‘´ʹʼ]/g, "'"],
  [/″/g, "''"],
  [/‴/g, "'''"],
  [/[∗×·⋅]/g, '*'],
  [/[∧ˆ]/g, '^'],
  [/[∕⁄÷]/g, '/'],
  [/∖/g, '\\'],
  [/∣/g, '|'],
  [/[∼˜]/g, '~'],
  [/[◦º˚]/g, '°'],
  [/[⟶⇒⟹➔➝➞↦\uf0ae\uf0e0]/g, '→'],
  [/[^\S\n]|[\u00ad\u200b\u2060]/g, ' '],
  // Ligatures, subscripts, full-width forms and mathematical italics.
  [/[\ufb00-\ufb06\u2080-\u209c\u1d62-\u1d65\uff01-\uff5e\u{1d400}-\u{1d7ff}]/gu, ''],
];

/** Splits text into lines, with the characters that come from a PDF turned back into plain ones. */
export function plainLines(text: string): string[] {
  let plain = text.replace(/^\ufeff/, '').replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n');
  for (const [pattern, replacement] of TYPESET) {
    plain = plain.replace(pattern, (found) => replacement || found.normalize('NFKC'));
  }
  return plain.split('\n');
}

/** After a `#`: a directive, perhaps with the space that a PDF adds, or a rule for `#` itself. */
const DIRECTIVE =
  /^#(define|ignore|consider|include| +define +\w+ +[-(.\d]| +ignore\b(?!.*[a-z]{2})|\(| *(-+>|→|[<>:]))/i;

/** `#word` in small letters is no comment either: it is likelier to be a misspelt directive. */
function isComment(line: string): boolean {
  return /^(\/\/|#(?![a-z]))/.test(line) && !DIRECTIVE.test(line);
}

/** The lines that say something, with comments blanked out so that columns stay true. */
export function statementsOf(text: string): Span[] {
  let opened: Span | undefined;
  const statements = plainLines(text).map((line, index) => {
    if (!opened && isComment(line.trim())) return new Span('', index + 1);
    let kept = '';
    while (kept.length < line.length) {
      const mark = line.indexOf(opened ? '*/' : '/*', kept.length);
      const end = mark < 0 ? line.length : mark;
      kept += opened ? ' '.repeat(end - kept.length) : line.slice(kept.length, end);
      if (mark < 0) break;
      opened = opened ? undefined : new Span('/*', index + 1, mark + 1);
      kept += '  ';
    }
    return new Span(kept, index + 1);
  });
  if (opened) throw new GrammarError('This comment is never closed with */.', opened);
  return statements.filter(({ text }) => text && !isComment(text));
}
