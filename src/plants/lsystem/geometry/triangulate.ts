import type { MeshWriter } from './mesh-writer.ts';

/** Fills a concave outline by cutting off, one at a time, corners whose triangle lies inside it. */
export function clipEars(
  writer: MeshWriter,
  first: number,
  end: number,
  budget: { tests: number },
): void {
  const { positions: points, normals } = writer.mesh;
  const outline = Array.from({ length: end - first }, (_, corner) => first + corner);
  // Seen down the axis nearest its normal, the outline is flat enough.
  const sizes = [0, 1, 2].map((axis) => Math.abs(normals[first * 3 + axis]));
  const axis = sizes.indexOf(Math.max(...sizes));
  const [x, y] = [(axis + 1) % 3, (axis + 2) % 3];
  const turn = (a: number, b: number, c: number): number =>
    normals[first * 3 + axis] *
    ((points[b * 3 + x] - points[a * 3 + x]) * (points[c * 3 + y] - points[a * 3 + y]) -
      (points[b * 3 + y] - points[a * 3 + y]) * (points[c * 3 + x] - points[a * 3 + x]));

  for (let at = 0, misses = 0; misses < outline.length; at++, misses++) {
    if (outline.length === 3 || (budget.tests -= outline.length) < 0) break;
    at %= outline.length;
    const [a, b, c] = [0, 1, 2].map((ahead) => outline[(at + ahead) % outline.length]);
    const isInside = (p: number): boolean =>
      turn(a, b, p) > 0 && turn(b, c, p) > 0 && turn(c, a, p) >= 0;
    if (turn(a, b, c) < 0 || outline.some(isInside)) continue;
    writer.triangle(a, b, c);
    outline.splice((at + 1) % outline.length, 1);
    misses = -1;
  }
  // The last triangle, or what is left of an outline that crosses itself.
  for (let corner = 2; corner < outline.length; corner++) {
    writer.triangle(outline[0], outline[corner - 1], outline[corner]);
  }
}
