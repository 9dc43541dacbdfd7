import { Triangle, Vector3 } from 'three';
import type { Pen, Style } from '../../../src/stage';

/** Whether the corners run anticlockwise on the screen. */
export function isFrontFacing(pen: Pen, corners: Vector3[]): boolean {
  const [a, b, c] = corners.map((corner) => pen.toPixel(corner));
  // Pixels count downward, which changes the sign.
  return b.sub(a).cross(c.sub(a)) < 0;
}

/** A curled arrow inside a triangle, which runs the way its corners are listed. Returns its centre. */
export function drawWinding(pen: Pen, [a, b, c]: Vector3[], style: Style): Vector3 {
  const sides = [b.distanceTo(c), c.distanceTo(a), a.distanceTo(b)];
  const perimeter = sides[0] + sides[1] + sides[2] || 1;
  const centre = new Vector3();
  [a, b, c].forEach((corner, index) => centre.addScaledVector(corner, sides[index] / perimeter));

  const triangle = new Triangle(a, b, c);
  const normal = triangle.getNormal(new Vector3());
  const spoke = a
    .clone()
    .sub(centre)
    .setLength((1.1 * triangle.getArea()) / perimeter);
  const at = (angle: number): Vector3 => spoke.clone().applyAxisAngle(normal, angle).add(centre);
  pen.line(
    Array.from({ length: 25 }, (_, step) => at(0.19 * step)),
    style,
  );
  const barbs = [0.8, 1.2].map((reach) => centre.clone().lerp(at(4.56), reach));
  pen.fill([...barbs, at(5.1)], style);
  return centre;
}
