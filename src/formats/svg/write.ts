import { Box2, Color, Vector2 } from 'three';
import { FormatError } from '../errors.ts';
import type { Colour, FlatShape } from '../types.ts';

/** The longer side of the picture, in pixels. */
const PAGE_SIZE = 1000;
/** The margin, and the width of a line that gives none, as shares of the drawing's size. */
const MARGIN = 0.02;
const PEN_WIDTH = 0.002;

/** Flat shapes as SVG text, drawn in order. The viewBox keeps their units; y is turned down. */
export function writeSvg(
  shapes: readonly FlatShape[],
  { title, background }: { title?: string; background?: Colour | string } = {},
): string {
  const drawn = shapes.filter(({ points }) => points.length > 1);
  const { page, size } = pageFor(drawn);
  // Six digits of the drawing's size, however large or small that is.
  const scale = 10 ** (5 - Math.floor(Math.log10(size)));
  const number = (value: number): number => Math.round(value * scale) / scale;

  const paths: { paint: string; data: string }[] = [];
  for (const shape of drawn) {
    const paint = paintOf(shape, size);
    const points = shape.points.map(([x, y]) => `${number(x)} ${number(-y)}`);
    const data = `M${points.join('L')}${shape.closed || shape.fill ? 'Z' : ''}`;
    const last = paths.at(-1);
    // Lines in one pen share an element. Polygons cannot: overlaps would cancel into holes.
    if (last?.paint === paint && !shape.fill && last.data.length < 100_000) last.data += data;
    else paths.push({ paint, data });
  }

  const extent = page.getSize(new Vector2());
  const [x, y, width, height] = [page.min.x, -page.max.y, ...extent].map(number);
  const pixels = extent.multiplyScalar(PAGE_SIZE / Math.max(...extent)).round();
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${pixels.x}" height="${pixels.y}" viewBox="${x} ${y} ${width} ${height}" stroke-linecap="round" stroke-linejoin="round">`,
    title && `<title>${escapeXml(title)}</title>`,
    background &&
      `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${css(background)}"/>`,
    ...paths.map(({ paint, data }) => `<path ${paint} d="${data}"/>`),
    '</svg>\n',
  ]
    .filter(Boolean)
    .join('\n');
}

/** The page that holds every stroke whole, and the size of the drawing on it. */
function pageFor(shapes: FlatShape[]): { page: Box2; size: number } {
  const page = new Box2();
  const point = new Vector2();
  let widest = 0;
  for (const { points, width = 0 } of shapes) {
    widest = Math.max(widest, width);
    for (const [x, y] of points) page.expandByPoint(point.set(x, y));
  }
  if (shapes.length === 0) page.expandByPoint(point);
  if (![...page.min, ...page.max, widest].every(Number.isFinite)) {
    throw new FormatError('The drawing cannot be written: a point or a width is not finite.');
  }
  const size = Math.max(...page.getSize(point), widest) || 1;
  return { page: page.expandByScalar(widest / 2 + MARGIN * size), size };
}

function paintOf({ fill, stroke, width }: FlatShape, size: number): string {
  const filled = `fill="${fill ? css(fill) : 'none'}"`;
  if (fill && !stroke) return filled;
  const pen = Number(Math.max(width ?? PEN_WIDTH * size, 0).toPrecision(4));
  return `${filled} stroke="${css(stroke ?? '#000000')}" stroke-width="${pen}"`;
}

function css(colour: Colour | string): string {
  return typeof colour === 'string' ? escapeXml(colour) : `#${new Color(...colour).getHexString()}`;
}

/** XML cannot hold control characters at all, even escaped. */
const escapeXml = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
