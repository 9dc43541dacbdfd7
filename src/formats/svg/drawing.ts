import { Matrix4 } from 'three';
import { FormatError, quote } from '../errors.ts';
import { budget, checkLimit, LIMITS } from '../limits.ts';
import { boundsOf, transformPoint } from '../points.ts';
import type { Point3 } from '../types.ts';
import type { SvgDocument, SvgElement } from './document.ts';
import { flattenPath } from './flatten.ts';
import { type Box, optionalLength } from './lengths.ts';
import { pathDataOf, SHAPES } from './shapes.ts';
import { styleReader, type SvgStyle } from './styles.ts';
import { fitViewBox, transformOf, translation, viewBoxOf } from './transforms.ts';

/** A shape as it is drawn. `matrix` gathers the transforms of its ancestors. */
export interface DrawnShape {
  element: SvgElement;
  lines: Point3[][];
  matrix: Matrix4;
  filled: boolean;
  stroked: boolean;
}

/** What an element takes from those around it. */
interface Context {
  viewport: Box;
  fill: string;
  stroke: string;
  visibility: string;
  depth: number;
  /** The style of the `<use>` that refers to this very element. */
  use?: SvgStyle;
}

const LEFT_OUT = new Map([
  ['text', 'Text is left out. Convert it to paths to use it.'],
  ['flowRoot', 'Text is left out. Convert it to paths to use it.'],
  ['image', 'Pictures are left out. Trace them to paths to use them.'],
]);

export const placedLines = ({ lines, matrix }: DrawnShape): Point3[][] =>
  lines.map((line) => line.map((point) => transformPoint(point, matrix)));

export function boxOf(shapes: DrawnShape[]): Box {
  const { min, max } = boundsOf(shapes.flatMap(placedLines).flat());
  return { x: min.x, y: min.y, width: max.x - min.x, height: max.y - min.y };
}

function place(shapes: DrawnShape[], matrix: Matrix4 | undefined): DrawnShape[] {
  if (matrix) for (const shape of shapes) shape.matrix.premultiply(matrix);
  return shapes;
}

/** Errors from the parsers of attributes gain the line of the element. */
export function atLineOf<T>(element: SvgElement, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FormatError) || error.line !== undefined) throw error;
    throw new FormatError(error.message, element.line);
  }
}

/** The visible shapes, in the outermost user units. Definitions count only where they are used. */
export function drawnShapes(svg: SvgDocument, page: Box, notes: Set<string>): DrawnShape[] {
  const styleOf = styleReader(svg.css, notes);
  const spendElements = budget(LIMITS.elements, 'elements, counting each <use>');
  const spendPoints = budget(LIMITS.points, 'points on its curves');

  function draw(element: SvgElement, outer: Context): DrawnShape[] {
    return atLineOf(element, () => {
      spendElements();
      checkLimit(outer.depth, LIMITS.nesting, 'levels of nesting, or a <use> inside itself');
      const style = styleOf(element);
      if (keyword(style.display) === 'none' || parseFloat(style.opacity ?? '') === 0) return [];
      const inherit = (property: 'fill' | 'stroke' | 'visibility'): string =>
        keyword(style[property]).replace(/^inherit$/, '') || outer[property];
      const context: Context = {
        viewport: outer.viewport,
        fill: inherit('fill'),
        stroke: inherit('stroke'),
        visibility: inherit('visibility'),
        depth: outer.depth + 1,
      };
      const shapes = drawContent(element, style, context, outer.use);
      if (shapes.length === 0) return shapes;
      if (/url/.test(`${style['clip-path']}${style.mask}`)) {
        notes.add('Clips and masks are not applied: shapes are read whole.');
      }
      return place(
        shapes,
        transformOf(style, outer.viewport, () => boxOf(shapes)),
      );
    });
  }

  function drawContent(
    element: SvgElement,
    style: SvgStyle,
    context: Context,
    use?: SvgStyle,
  ): DrawnShape[] {
    const { tag, children } = element;
    if (SHAPES.has(tag)) {
      if (/hidden|collapse/.test(context.visibility)) return [];
      const lines = flattenPath(pathDataOf(tag, style, context.viewport), spendPoints);
      const [filled, stroked] = [context.fill, context.stroke].map((paint) => paint !== 'none');
      return lines.length ? [{ element, lines, matrix: new Matrix4(), filled, stroked }] : [];
    }
    if (element === svg.root || tag === 'g' || tag === 'a') return drawAll(children, context);
    if (tag === 'switch') return drawAll(children.filter(isFallback).slice(0, 1), context);
    if (tag === 'use') return drawUse(style, context);
    if (tag === 'svg' || (tag === 'symbol' && use))
      return drawNested(children, style, context, use);
    const note = LEFT_OUT.get(tag);
    if (note) notes.add(note);
    return [];
  }

  const drawAll = (elements: SvgElement[], context: Context): DrawnShape[] =>
    elements.flatMap((element) => draw(element, context));

  function drawUse(style: SvgStyle, context: Context): DrawnShape[] {
    const prefixed = Object.keys(style).find((name) => name.endsWith(':href')) ?? '';
    const href = (style.href ?? style[prefixed] ?? '').trim();
    const target = href.startsWith('#') ? svg.byId.get(href.slice(1)) : undefined;
    if (!target) {
      notes.add(`A <use> of ${quote(href)}, which is not in the file, is left out.`);
      return [];
    }
    const { x, y } = viewportOf(style, context.viewport);
    return place(draw(target, { ...context, use: style }), translation(x, y));
  }

  function drawNested(
    children: SvgElement[],
    style: SvgStyle,
    context: Context,
    use?: SvgStyle,
  ): DrawnShape[] {
    const size = { width: use?.width ?? style.width, height: use?.height ?? style.height };
    const viewport = viewportOf({ ...style, ...size }, context.viewport);
    const viewBox = viewBoxOf(style) ?? { ...viewport, x: 0, y: 0 };
    if (viewport.width <= 0 || viewport.height <= 0) return [];
    const shapes = drawAll(children, { ...context, viewport: viewBox });
    return place(shapes, fitViewBox(viewBox, viewport, style.preserveAspectRatio));
  }

  const start = { viewport: page, fill: 'black', stroke: 'none', visibility: 'visible', depth: 1 };
  return draw(svg.root, start);
}

const keyword = (value = ''): string => value.trim().toLowerCase();

/** Illustrator puts its private data first in a `<switch>`, behind an extension of its own. */
const isFallback = ({ tag, attributes }: SvgElement): boolean =>
  attributes.requiredExtensions === undefined && !/^(title|desc|metadata|foreignObject)$/.test(tag);

export function viewportOf(style: SvgStyle, outer: Box): Box {
  return {
    x: optionalLength(style.x, outer.width) ?? 0,
    y: optionalLength(style.y, outer.height) ?? 0,
    width: optionalLength(style.width, outer.width) ?? outer.width,
    height: optionalLength(style.height, outer.height) ?? outer.height,
  };
}
