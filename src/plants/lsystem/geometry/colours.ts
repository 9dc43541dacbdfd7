// What the turtle's colour index means. Colours are linear red, green and blue.
import { hash32 } from '../../core/hash.ts';

type Rgb = number[];

const linear = (hex: number): Rgb =>
  [16, 8, 0].map((shift) => (((hex >> shift) & 255) / 255) ** 2.2);
const mix = (from: Rgb, to: Rgb, share: number): Rgb =>
  from.map((part, channel) => part + (to[channel] - part) * share);

const [BARK, SHOOT, DEEP_GREEN, FRESH_GREEN] = [0x96714a, 0x92bb48, 0x44803a, 0xb4cf55].map(linear);

/** Indices below this are a plant's own browns and greens, because `'` counts up through them. */
const FIRST_PETAL = 20;

/** Cream, yellow, orange, red, pink, violet and blue. */
const PETALS = [0xfff1d6, 0xf7c531, 0xee8a2b, 0xd8342c, 0xf283ad, 0x9a68d8, 0x5b8be0].map(linear);

const petal = (index: number): Rgb => PETALS[(index - FIRST_PETAL) % PETALS.length];

/** `along` runs from 0 at the root to 1 at the furthest tip. */
export function woodColour(index: number, along: number): Rgb {
  return index < FIRST_PETAL ? mix(BARK, SHOOT, along ** 2) : petal(index);
}

export function leafColour(index: number, polygon: number, isStalk: boolean): Rgb {
  const chance = hash32(polygon) / 2 ** 32;
  const colour =
    index < FIRST_PETAL
      ? mix(DEEP_GREEN, FRESH_GREEN, 0.55 * chance + (0.45 * index) / FIRST_PETAL)
      : mix(petal(index), PETALS[0], 0.18 * chance);
  return isStalk ? colour.map((part) => 0.6 * part) : colour;
}
