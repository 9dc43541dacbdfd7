import { MathUtils } from 'three';
import { LAST_PLACE } from '../../../src/plants/plant/branchlet-places.ts';
import type { Pen } from '../../../src/stage';
import { roles } from '../roles.ts';

const RULER = 0.46;
/** The histogram's bins are a fifth of the mean gap wide, and end at four times that gap. */
const [BIN, WIDEST] = [0.2, 4];

/** A ruler beside a branch 1 tall, with a dot for each place, and the edges of their cells. */
export function drawRuler(
  pen: Pen,
  places: number[],
  bare: number,
  opacity: number,
  cells: number,
): void {
  const colour = roles.place;
  const rule = { colour: 'faint', width: 1, opacity };
  pen.measure([RULER, 0], [RULER, 1], rule);
  for (const tick of [0, 0.5, LAST_PLACE, 1]) {
    pen.label(String(tick), [RULER, tick], { ...rule, side: 'left', size: 15, gap: 16 });
  }
  pen.label('place *t*', [RULER, 1], { colour, opacity, side: 'above', gap: 14 });
  if (bare > 0) pen.label('*b*', [RULER, bare], { opacity, side: 'right', gap: 18 });

  for (let edge = 0; edge <= places.length; edge++) {
    const y = MathUtils.lerp(bare, LAST_PLACE, edge / places.length);
    pen.segment([RULER - 0.02, y], [RULER + 0.02, y], { ...rule, opacity: opacity * cells });
  }
  for (const place of places)
    pen.dot([RULER, place], { colour, opacity: 0.7 * opacity, radius: 5.5 });
}

/** A histogram of the gaps between neighbouring places on many branches. */
export function drawGapHistogram(pen: Pen, branches: number[][], opacity: number): void {
  const at = (gap: number, share: number): number[] => [0.64 + 0.11 * gap, 0.2 + 3 * share];
  const gaps = branches.flatMap((places) =>
    places.slice(1).map((place, index) => ((place - places[index]) * places.length) / LAST_PLACE),
  );
  const shares = new Array<number>(WIDEST / BIN).fill(0);
  for (const gap of gaps) if (gap < WIDEST) shares[Math.floor(gap / BIN)] += 1 / gaps.length;

  shares.forEach((share, bin) => {
    const [left, right] = [(bin + 0.08) * BIN, (bin + 0.92) * BIN];
    const corners = [at(left, 0), at(right, 0), at(right, share), at(left, share)];
    pen.fill(corners, { colour: roles.gap, opacity: 0.7 * opacity });
  });
  const rule = { colour: 'faint', width: 1, opacity };
  pen.segment(at(0, 0), at(WIDEST, 0), rule);
  for (let tick = 0; tick <= WIDEST; tick++) {
    pen.label(String(tick), at(tick, 0), { ...rule, side: 'below', size: 15 });
  }
  pen.label('gap ÷ mean gap', at(WIDEST / 2, 0), {
    colour: roles.gap,
    opacity,
    side: 'below',
    gap: 28,
  });
}
