import { Vector2 } from 'three';
import { arcPoint } from '../../../src/plants/grass/blade.ts';
import type { Pen, Style } from '../../../src/stage';
import { sample } from './drawing.ts';

type Curve = (s: number) => Vector2;

// The blade is seen from its side, with −z to the right.
export const arc =
  (bend: number): Curve =>
  (s) => {
    const { y, z } = arcPoint(s, bend * s);
    return new Vector2(-z, y);
  };
export const shear =
  (bend: number): Curve =>
  (s) =>
    new Vector2((bend * s * s) / 2, s);

export const lengthOf = (curve: Curve): number =>
  sample(400, curve).reduce((sum, at, index, all) => sum + at.distanceTo(all[index - 1] ?? at), 0);

export const normalAt = (bend: number, s: number): Vector2 =>
  new Vector2(-Math.cos(bend * s), Math.sin(bend * s));

/** With a dot at every tenth of what was its length when straight. */
export function drawBlade(pen: Pen, curve: Curve, name: string, style: Style): void {
  const edge = (side: number): Vector2[] =>
    sample(40, (s) => {
      const { x, y } = curve(s + 0.001)
        .sub(curve(s))
        .setLength(0.016 * side * (1.1 - s * s));
      return curve(s).add({ x: y, y: -x });
    });
  pen.fill([...edge(1), ...edge(-1).reverse()], style);
  for (const mark of sample(10, curve)) pen.dot(mark, { opacity: style.opacity, radius: 3.5 });
  pen.label(name, curve(1), { opacity: style.opacity, side: 'above', gap: 14 });
}
