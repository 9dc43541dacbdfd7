import type { Pen } from '../../../src/stage';

/** A hatched ground line at y = 0, as on an engraved plate. */
export function drawSoil(pen: Pen, left: number, right: number): void {
  const style = { colour: 'faint', width: 1, layer: 'behind' } as const;
  const gap = (right - left) / 48;
  for (let x = left + gap; x < right; x += gap) {
    const opacity = Math.sin((Math.PI * (x - left)) / (right - left));
    pen.line(
      [
        [x + gap, 0],
        [x, 0],
        [x - gap, -1.4 * gap],
      ],
      { ...style, opacity },
    );
  }
}
