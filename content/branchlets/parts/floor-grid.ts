import type { Pen } from '../../../src/stage';

/** Lines on the ground, a tenth of a unit apart. */
export function drawFloorGrid(pen: Pen, opacity: number): void {
  const style = { colour: 'faint', width: 1, opacity: 0.45 * opacity, layer: 'behind' } as const;
  for (let line = -5; line <= 5; line++) {
    const at = line / 10;
    // prettier-ignore
    for (const ends of [[[at, 0, -0.5], [at, 0, 0.5]], [[-0.5, 0, at], [0.5, 0, at]]]) {
      pen.line(ends, style);
    }
  }
}
