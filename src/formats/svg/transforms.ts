import { Matrix4 } from 'three';
import { FormatError, quote } from '../errors.ts';
import { type Box, splitNumbers, toLength, toNumber, toRadians } from './lengths.ts';
import type { SvgStyle } from './styles.ts';

/** SVG's `matrix(a b c d e f)`. */
const affine = ([a, b, c, d, e, f]: number[]): Matrix4 =>
  new Matrix4().set(a, c, 0, e, b, d, 0, f, 0, 0, 1, 0, 0, 0, 0, 1);

export const translation = (x: number, y: number): Matrix4 => affine([1, 0, 0, 1, x, y]);

const about = (matrix: Matrix4, x: number, y: number): Matrix4 =>
  translation(x, y).multiply(matrix).multiply(translation(-x, -y));

/** An element's transform, in SVG's syntax or CSS's. `measure` gives the bounds of its shapes. */
export function transformOf(
  style: SvgStyle,
  viewport: Box,
  measure: () => Box,
): Matrix4 | undefined {
  const text = style.transform?.trim();
  if (!text || text.toLowerCase() === 'none') return undefined;
  const ownBox = /^(fill|stroke|content|border)-box$/.test(style['transform-box'] ?? '');
  const box = ownBox ? measure() : { ...viewport, x: 0, y: 0 };

  const matrix = new Matrix4();
  const calls = text.split(')');
  const unreadable = new FormatError(`The transform ${quote(text)} cannot be read.`);
  if (calls.pop()?.replace(/[\s,;]/g, '')) throw unreadable;
  for (const call of calls) {
    const [, name, values] = /^[\s,]*(\w+)\s*\((.*)$/s.exec(call) ?? [];
    const step = name && transformStep(name.toLowerCase(), splitNumbers(values), box);
    if (!step) throw unreadable;
    matrix.multiply(step);
  }
  const [x, y] = originOf(style['transform-origin']?.trim() || '0 0', box);
  return about(matrix, box.x + x, box.y + y);
}

function transformStep(name: string, values: string[], box: Box): Matrix4 | undefined {
  const [first, second, third] = values;
  const shift = (x: string, y = '0'): Matrix4 =>
    translation(toLength(x, box.width), toLength(y, box.height));
  const scale = (x: string, y = x): Matrix4 => affine([toNumber(x), 0, 0, toNumber(y), 0, 0]);
  const skew = (x: string, y = '0'): Matrix4 =>
    affine([1, Math.tan(toRadians(y)), Math.tan(toRadians(x)), 1, 0, 0]);
  const rotation = (): Matrix4 => new Matrix4().makeRotationZ(toRadians(first));

  // Keyed by the function's name and its number of arguments.
  const steps: Record<string, (() => Matrix4) | undefined> = {
    'matrix 6': () => affine(values.map(toNumber)),
    'translate 1': () => shift(first),
    'translate 2': () => shift(first, second),
    'translate3d 3': () => shift(first, second),
    'translatex 1': () => shift(first),
    'translatey 1': () => shift('0', first),
    'translatez 1': () => shift('0'),
    'scale 1': () => scale(first),
    'scale 2': () => scale(first, second),
    'scale3d 3': () => scale(first, second),
    'scalex 1': () => scale(first, '1'),
    'scaley 1': () => scale('1', first),
    'rotate 1': rotation,
    'rotatez 1': rotation,
    'rotate 3': () => about(rotation(), toLength(second, box.width), toLength(third, box.height)),
    'skew 1': () => skew(first),
    'skew 2': () => skew(first, second),
    'skewx 1': () => skew(first),
    'skewy 1': () => skew('0', first),
  };
  return steps[`${name} ${values.length}`]?.();
}

const SIDES = new Map(
  Object.entries({ left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' }),
);

function originOf(text: string, { width, height }: Box): [number, number] {
  let [x, y = 'center'] = text.toLowerCase().split(/\s+/);
  if (/top|bottom/.test(x) || /left|right/.test(y)) [x, y] = [y, x];
  return [toLength(SIDES.get(x) ?? x, width), toLength(SIDES.get(y) ?? y, height)];
}

export function viewBoxOf({ viewBox }: SvgStyle): Box | undefined {
  if (!viewBox?.trim()) return undefined;
  const numbers = splitNumbers(viewBox).map((word) => toLength(word, 0));
  const [x, y, width, height] = numbers;
  if (numbers.length === 4 && width > 0 && height > 0) return { x, y, width, height };
  throw new FormatError(`The viewBox ${quote(viewBox)} is not four numbers with a size above 0.`);
}

/** Places a viewBox in a viewport, as `preserveAspectRatio` asks. */
export function fitViewBox(viewBox: Box, viewport: Box, aspect = ''): Matrix4 {
  let scales = [viewport.width / viewBox.width, viewport.height / viewBox.height];
  if (!aspect.includes('none')) {
    const even = aspect.includes('slice') ? Math.max(...scales) : Math.min(...scales);
    scales = [even, even];
  }
  const share = (axis: string): number =>
    aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5;
  const x = viewport.x + share('x') * (viewport.width - viewBox.width * scales[0]);
  const y = viewport.y + share('Y') * (viewport.height - viewBox.height * scales[1]);
  return affine([scales[0], 0, 0, scales[1], x, y]).multiply(translation(-viewBox.x, -viewBox.y));
}
