/** What every reader throws at a file it cannot use. The message is one line, fit to show. */
export class FormatError extends Error {
  override readonly name = 'FormatError';
  /** The line of the file at fault, counted from 1, where there is one. */
  readonly line: number | undefined;

  constructor(cause: string, line?: number) {
    // A cause may quote the file, whose control characters must not reach a terminal.
    const oneLine = cause.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
    super(line === undefined ? oneLine : `Line ${line}: ${oneLine}`);
    this.line = line;
  }
}

/** A piece of the file for use in a message: in quotation marks, and cut short if long. */
export function quote(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}
