import { LAST_PLACE } from '../../../src/plants/plant/branchlet-places.ts';
import { type Pen, percent } from '../../../src/stage';
import { roles } from '../roles.ts';

const BIN = 0.025;
const [RULER, BARS] = [0.46, 0.68];
const colour = roles.place;

/** A ruler beside a branch 1 tall, with a dot for each place. Equal places stand in a row. */
export function drawRuler(pen: Pen, places: number[], opacity: number, cells: number): void {
  const rule = { colour: 'faint', width: 1, opacity };
  pen.measure([RULER, 0], [RULER, 1], rule);
  for (const tick of [0, 0.5, LAST_PLACE, 1]) {
    pen.label(String(tick), [RULER, tick], { ...rule, side: 'left', size: 15, gap: 16 });
  }
  pen.label('place *t*', [RULER, 1], { colour, opacity, side: 'above', gap: 14 });

  for (let edge = 0; edge <= places.length; edge++) {
    const y = (LAST_PLACE * edge) / places.length;
    const [from, to] = [RULER - 0.02, RULER + 0.02].map((x) => [x, y]);
    pen.line([from, to], { ...rule, opacity: opacity * cells });
  }
  places.forEach((place, index) => {
    const piled = index - places.indexOf(place);
    pen.dot([RULER + 0.026 * piled, place], { colour, opacity: 0.85 * opacity, radius: 5.5 });
  });
}

/** A histogram of the places on many branches, to the same scale as the ruler. */
export function drawHistogram(pen: Pen, places: number[], opacity: number): void {
  const shares = new Array<number>(1 / BIN).fill(0);
  for (const place of places) shares[Math.ceil(place / BIN - 1e-9) - 1] += 1 / places.length;

  shares.forEach((share, bin) => {
    const [low, high, right] = [bin * BIN + 0.002, (bin + 1) * BIN - 0.002, BARS + 2 * share];
    // prettier-ignore
    pen.fill([[BARS, low], [right, low], [right, high], [BARS, high]], { colour, opacity: 0.7 * opacity });
  });
  const top = shares[Math.round(LAST_PLACE / BIN) - 1];
  const end = [BARS + 2 * top, LAST_PLACE - BIN / 2];
  pen.label(percent(top), end, { colour, opacity, side: 'right' });
  pen.label('1,000 branches', [BARS + 0.17, 1], {
    colour: 'faint',
    opacity,
    side: 'above',
    gap: 14,
  });
}
