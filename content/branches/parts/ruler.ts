import type { Pen } from '../../../src/stage';

/** A scale from 0 to `length` along the x axis, hanging below the height `y`. */
export function drawRuler(pen: Pen, length: number, y: number, colour: string, opacity = 1): void {
  const style = { colour, opacity, width: 1.2 };
  pen.segment([0, y], [length, y], style);
  for (let tenth = 0; tenth <= 10 * length + 1e-6; tenth++) {
    const [x, isLong] = [tenth / 10, tenth % 5 === 0];
    const foot = [x, y - (isLong ? 0.05 : 0.025)];
    pen.line([[x, y], foot], style);
    if (isLong) pen.label(String(x), foot, { ...style, side: 'below', gap: 5 });
  }
}
