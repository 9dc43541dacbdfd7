import { type Matrix4, Vector3 } from 'three';
import type { Pen } from '../../../src/stage';
import { roles } from '../roles.ts';

const axes = [
  { name: 'midrib', tip: new Vector3(1.15, 0, 0) },
  { name: 'across', tip: new Vector3(0, 0.6, 0) },
  { name: 'face', tip: new Vector3(0, 0, 0.7) },
] as const;

export interface AxesOptions {
  opacity: number;
  /** Bold arrows with names, for a single leaf seen close up. */
  named?: boolean;
  /** Where the wind takes a point. */
  bend?(point: Vector3): Vector3;
}

/** The three axes of the leaf that `matrix` places. */
export function drawLeafAxes(pen: Pen, matrix: Matrix4, options: AxesOptions): void {
  const { opacity, named, bend = (point: Vector3): Vector3 => point } = options;
  if (opacity === 0 || matrix.determinant() === 0) return;
  const stalk = bend(new Vector3().applyMatrix4(matrix));
  for (const { name, tip } of axes) {
    const end = bend(tip.clone().applyMatrix4(matrix));
    const lineStyle = { colour: roles[name], width: named ? 3 : 1.5, opacity };
    pen.arrow(stalk, end, lineStyle);
    const { x, y } = pen.toPixel(end).sub(pen.toPixel(stalk));
    if (named) pen.label(name, end, { ...lineStyle, side: [x, y], gap: 5 });
  }
}
