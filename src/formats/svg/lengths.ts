import { FormatError, quote } from '../errors.ts';
import { checkLimit, LIMITS } from '../limits.ts';

/** A rectangle in user units, with y down as in SVG. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A number with its unit. Numbers may run together, as in `1-2.5.5`. */
const QUANTITY = /([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(%|[a-z]*)/gi;

/** CSS pixels in each unit. An em is taken at the default font size. */
const PIXELS = { '': 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 4 / 3, pc: 16, em: 16 };
const DEGREES = { '': 1, deg: 1, rad: 180 / Math.PI, grad: 0.9, turn: 360 };

/** The words of a list of numbers, which commas, spaces or nothing may separate. */
export function splitNumbers(text: string): string[] {
  checkLimit(text.length, LIMITS.characters, 'characters in one list of numbers');
  return text
    .replaceAll('\u2212', '-')
    .replace(QUANTITY, ' $& ')
    .split(/[\s,]+/)
    .filter(Boolean);
}

function convert(text: string, units: Record<string, number>, thing: string): number {
  const words = splitNumbers(text);
  const [match] = words.length === 1 ? words[0].matchAll(QUANTITY) : [];
  const unit = match?.[2].toLowerCase();
  if (match && match[0] === words[0] && Object.hasOwn(units, unit)) {
    return Number(match[1]) * units[unit];
  }
  throw new FormatError(`${quote(text)} is not ${thing} that can be read.`);
}

/** A length in user units. A percentage is of `whole`. */
export const toLength = (text: string, whole: number): number =>
  convert(text, { ...PIXELS, '%': whole / 100 }, 'a length');

export const toRadians = (text: string): number =>
  (convert(text, DEGREES, 'an angle') * Math.PI) / 180;

export const toNumber = (text: string): number => convert(text, { '': 1, '%': 0.01 }, 'a number');

/** A length that may be absent, empty or `auto`. */
export function optionalLength(text: string | undefined, whole: number): number | undefined {
  return !text?.trim() || text === 'auto' ? undefined : toLength(text, whole);
}
