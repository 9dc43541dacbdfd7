// Text in an editor has no file name, so its dialect has to be told from the text alone.
import { isFractint } from './fractint-entries.ts';

const CPFG = '/* dialect: cpfg */';
const FRACTINT = '; dialect: Fractint';

/** The file name under which `readGrammars` reads this text as it was meant. */
export function nameForText(text: string): string {
  if (text.includes(FRACTINT)) return 'pasted.l';
  const isCpfg = /^(endlsystem|lsystem *:|derivation length)/im.test(text) || text.includes(CPFG);
  return isCpfg ? 'pasted.ls' : '';
}

/** A file's text, with a last line that names its dialect if only the file's name did. */
export function withDialect(text: string, fileName: string): string {
  if (!/\.ls?$/i.test(fileName) || nameForText(text) || isFractint(text, '')) return text;
  return `${text.trimEnd()}\n${isFractint(text, fileName) ? FRACTINT : CPFG}\n`;
}
