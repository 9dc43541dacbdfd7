import { MathUtils } from 'three';
import { leafOutline } from './outline.ts';
import type { LeafStyle } from './options.ts';

/** Room for the soft edge, in midribs. */
const MARGIN = 0.02;

/**
 * A half-width for each of the rising `columns`, such that straight lines between them hold the
 * whole leaf. A grid narrowed to these shades far fewer pixels only to throw them away.
 */
export function hullWidths(style: LeafStyle, columns: readonly number[]): number[] {
  const outline = leafOutline({ ...style, toothDepth: 0 });
  const widths = columns.map(() => Math.max(...outline.map(({ y }) => y)));

  /** The least width at one column that holds the outline between it and a neighbour. */
  const needed = (own: number, other: number): number =>
    outline.reduce((width, { x, y }) => {
      const share = MathUtils.inverseLerp(columns[other], columns[own], x);
      if (!(share > 1e-6 && share <= 1)) return width;
      return Math.max(width, (y - (1 - share) * widths[other]) / share);
    }, 0);

  // Going only part of the way each time keeps one column from taking all the slack.
  for (let pass = 0; pass < 12; pass++) {
    widths.forEach((width, column) => {
      const least = Math.max(needed(column, column - 1), needed(column, column + 1));
      widths[column] = MathUtils.lerp(width, least, 0.4);
    });
  }
  return widths.map((width) => width + MARGIN);
}
