import { GrammarError } from '../errors.ts';
import type { Place } from '../grammar.ts';

/** A piece of one line that remembers where it came from, and is used up as it is read. */
export class Span implements Place {
  text: string;
  line: number;
  column: number;

  constructor(text: string, line: number, column = 1) {
    this.text = text.trim();
    this.line = line;
    this.column = column + text.length - text.trimStart().length;
  }

  get place(): Place {
    return { line: this.line, column: this.column };
  }

  slice(start = 0, end?: number): Span {
    return new Span(this.text.slice(start, end), this.line, this.column + start);
  }

  /** Moves past `count` characters and any spaces after them. */
  skip(count: number): void {
    const rest = this.text.slice(count).trimStart();
    this.column += this.text.length - rest.length;
    this.text = rest;
  }

  /** Reads what `pattern`, which must begin with ^, matches. */
  take(pattern: RegExp): string | undefined {
    const found = pattern.exec(this.text)?.[0];
    if (found) this.skip(found.length);
    return found;
  }

  /** The index of the first of `characters` outside all parentheses and braces, or -1. */
  find(characters: string, opening = '(', closing = ')'): number {
    for (let index = 0, depth = 0; index < this.text.length; index++) {
      const character = this.text[index];
      if (opening.includes(character)) depth++;
      else if (closing.includes(character)) depth--;
      else if (depth <= 0 && characters.includes(character)) return index;
    }
    return -1;
  }

  error(reason: string): GrammarError {
    return new GrammarError(reason, this);
  }

  /** The start of what is left, for a message. */
  get quoted(): string {
    return `"${this.text.length > 24 ? `${this.text.slice(0, 24)}…` : this.text}"`;
  }
}
