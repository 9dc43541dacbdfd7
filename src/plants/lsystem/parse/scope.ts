import { withCommas } from '../errors.ts';
import type { Grammar, Warning } from '../grammar.ts';
import { LIMITS } from '../limits.ts';
import type { Span } from './span.ts';

/** What the parsers know about the grammar they are in. */
export class Scope {
  readonly dialect: Grammar['dialect'];
  /** The text of each #define and variable. */
  readonly defines = new Map<string, Span>();
  /** Every symbol that has a rule or was declared, some of which may be whole words. */
  readonly names = new Set<string>();
  /** Those longer than one character, longest first. */
  words: string[] = [];
  readonly warnings: Warning[] = [];
  /** The parameters of the rule being read. */
  formals: string[] = [];
  private symbols = 0;

  constructor(dialect: Grammar['dialect']) {
    this.dialect = dialect;
  }

  declare(name: string, at: Span): void {
    if (this.names.has(name)) return;
    if (this.names.size >= LIMITS.letters) throw at.error(TOO_MANY_LETTERS);
    this.names.add(name);
    if (name.length > 1) this.words = [...this.words, name].sort((a, b) => b.length - a.length);
  }

  warn(message: string, at: Pick<Span, 'line' | 'column'>): void {
    this.warnings.push({ message, line: at.line, column: at.column });
  }

  /** Counts symbols as read: a few #defines that double each other could fill any memory. */
  count(at: Span, symbols = 1): void {
    this.symbols += symbols;
    if (this.symbols <= LIMITS.text) return;
    throw at.error(`Written out, this grammar has over ${withCommas(LIMITS.text)} symbols.`);
  }
}

export const TOO_MANY_LETTERS = `A grammar may use at most ${LIMITS.letters} different symbols.`;
