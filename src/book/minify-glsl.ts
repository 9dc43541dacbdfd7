const WORD = /[\w.]/;
const OPERATOR = /[-+*/%<>=!&|^]/;

/** Whether two characters would read as one token if the space between them went. */
function wouldJoin(before: string, after: string): boolean {
  if (WORD.test(before) && WORD.test(after)) return true;
  return OPERATOR.test(before) && (after === before || after === '=');
}

const minifyCode = (code: string): string =>
  code
    .trim()
    .replace(/\s+/g, (gap, at: number, all: string) =>
      wouldJoin(all[at - 1], all[at + gap.length]) ? ' ' : '',
    );

/** The same shader without comments, indents or empty lines. */
export const trimGlsl = (source: string): string =>
  source
    .replace(/\/\/.*|\/\*[^]*?\*\//g, ' ')
    .replace(/\s*\n\s*/g, '\n')
    .trim();

/** The same shader without comments or needless space. Directives keep lines of their own. */
export function minifyGlsl(source: string): string {
  return trimGlsl(source)
    .split(/^(#.*)$/m)
    .map((part, index) => (index % 2 === 1 ? part : minifyCode(part)))
    .filter(Boolean)
    .join('\n');
}
