import { toGuidePaths } from '../guide-paths.ts';
import type { Guides, Point3 } from '../types.ts';
import { parseSvg, type SvgElement } from './document.ts';
import {
  atLineOf,
  boxOf,
  type DrawnShape,
  drawnShapes,
  placedLines,
  viewportOf,
} from './drawing.ts';
import type { Box } from './lengths.ts';
import { viewBoxOf } from './transforms.ts';

/** The size a browser gives a picture that states none. */
const DEFAULT_PAGE = { x: 0, y: 0, width: 300, height: 150 };
const MAX_NOTES = 10;

/** One path for each subpath. The point (x, y), in the viewBox's units, becomes (x, -y, 0). */
export function readSvgGuides(bytes: Uint8Array): Guides {
  const svg = parseSvg(bytes);
  const notes = new Set<string>();
  const { page, stretch } = atLineOf(svg.root, () => pageOf(svg.root));
  const shapes = withoutBackground(drawnShapes(svg, page, notes), page, notes);
  const upright = ([x, y]: Point3): Point3 => [x, 0 - y * stretch, 0];
  const objects = shapes.map((shape) => ({
    name: nameOf(shape.element),
    lines: placedLines(shape).map((line) => line.map(upright)),
  }));
  return { paths: toGuidePaths(objects), notes: [...notes].slice(0, MAX_NOTES) };
}

/** The page in user units, and how much taller it is shown if it may be stretched. */
function pageOf({ attributes }: SvgElement): { page: Box; stretch: number } {
  const viewBox = viewBoxOf(attributes);
  if (viewBox && !attributes.preserveAspectRatio?.includes('none')) {
    return { page: viewBox, stretch: 1 };
  }
  const shown = { ...viewportOf(attributes, viewBox ?? DEFAULT_PAGE), x: 0, y: 0 };
  const page = viewBox ?? shown;
  return { page, stretch: shown.height / page.height / (shown.width / page.width) || 1 };
}

/** Editors add unpainted frames and a rectangle behind everything. Neither is the drawing. */
function withoutBackground(all: DrawnShape[], page: Box, notes: Set<string>): DrawnShape[] {
  const painted = all.filter((shape) => shape.filled || shape.stroked);
  if (painted.length === 0) return all;
  if (painted.length < all.length) notes.add('Shapes with no fill and no stroke are left out.');
  const first = painted.findIndex((shape) => !isBackground(shape, page));
  if (first <= 0) return painted;
  notes.add('The rectangle that fills the page behind the drawing is left out.');
  return painted.slice(first);
}

function isBackground(shape: DrawnShape, page: Box): boolean {
  const { x, y, width, height } = boxOf([shape]);
  const slack = 0.005 * Math.max(page.width, page.height);
  const gaps = [
    x - page.x,
    y - page.y,
    page.x + page.width - x - width,
    page.y + page.height - y - height,
  ];
  return shape.element.tag === 'rect' && !shape.stroked && gaps.every((gap) => gap < slack);
}

/** The name in the editor's list of layers: Inkscape's, Illustrator's, Affinity's, or Figma's id. */
function nameOf({ tag, attributes }: SvgElement): string {
  const { 'inkscape:label': label, 'data-name': name, 'serif:id': serifId, id } = attributes;
  return label || name || serifId || id || tag;
}
