import type { Grammar, Letter } from './grammar.ts';

/** One symbol of a word, with its parameters: `F(2)` is `{ name: 'F', values: [2] }`. */
export interface Module {
  name: string;
  values: number[];
}

/** A word packed into typed arrays, which a worker can hand over without copying. */
export interface Word {
  alphabet: Letter[];
  /** For each module, the index of its letter in the alphabet. */
  codes: Uint8Array<ArrayBuffer>;
  /** The parameters of all the modules, end to end. */
  values: Float64Array<ArrayBuffer>;
}

function lettersIn(modules: { name: string; values: unknown[] }[]): Letter[] {
  const letters = new Map<string, Letter>();
  for (const { name, values } of modules) {
    const key = `${name}(${values.length}`;
    if (!letters.has(key)) letters.set(key, { name, arity: values.length });
  }
  return [...letters.values()];
}

/** Every letter that can occur in a word of this grammar. */
export function alphabetOf({ axiom, rules }: Grammar): Letter[] {
  return lettersIn([axiom, ...rules.map((rule) => rule.successor)].flat());
}

/** The index of a letter in the alphabet, or -1. */
export function codeOf(alphabet: Letter[], name: string, arity: number): number {
  return alphabet.findIndex((letter) => letter.name === name && letter.arity === arity);
}

export function packWord(modules: Module[], alphabet = lettersIn(modules)): Word {
  if (alphabet.length > 256) throw new RangeError('A word holds at most 256 different letters.');
  return {
    alphabet,
    codes: Uint8Array.from(modules, ({ name, values }) => codeOf(alphabet, name, values.length)),
    values: new Float64Array(modules.flatMap(({ values }) => values)),
  };
}

/** The first `count` modules of a word, or all of them, as objects. */
export function unpackWord({ alphabet, codes, values }: Word, count = Infinity): Module[] {
  let next = 0;
  return Array.from(codes.subarray(0, count), (code) => {
    const { name, arity } = alphabet[code];
    return { name, values: Array.from(values.subarray(next, (next += arity))) };
  });
}

/** Twelve digits hide the last bits of rounding, so 0.1 + 0.2 is written 0.3. */
export function spellModule({ name, values }: Module, digits = 12): string {
  if (!values.length) return name;
  return `${name}(${values.map((value) => Number(value.toPrecision(digits))).join(',')})`;
}

/** Writes a word as text, with spaces between the modules if any is named by a whole word. */
export function spell(word: Word | Module[]): string {
  const { alphabet, codes, values } = Array.isArray(word) ? packWord(word) : word;
  const gap = alphabet.some(({ name }) => WHOLE_WORD.test(name)) ? ' ' : '';
  const pieces: string[] = [];
  for (let start = 0, next = 0; start < codes.length; start += PIECE) {
    const piece = Array.from(codes.subarray(start, start + PIECE), (code) => {
      const { name, arity } = alphabet[code];
      return arity
        ? spellModule({ name, values: [...values.subarray(next, (next += arity))] })
        : name;
    });
    pieces.push(piece.join(gap));
  }
  return pieces.join(gap);
}

/** Not cpfg's `@v`, nor Fractint's `C12` or `@.5`. */
const WHOLE_WORD = /^(?!C[IQ]*[\d.])[\p{L}_]./u;

/** Modules spelt at a time, so that a long word never exists as millions of small strings. */
const PIECE = 65_536;
