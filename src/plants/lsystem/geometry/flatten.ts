import type { FlatShape } from '../../core/model.ts';
import type { TurtleSkeleton } from '../turtle/interpret.ts';
import { leafColour, woodColour } from './colours.ts';
import { autoThickness } from './tubes.ts';

export const boundsSize = ({ bounds: { min, max } }: TurtleSkeleton): number[] =>
  max.map((high, axis) => high - min[axis]);

/** The axis along which a drawing has no depth, or nothing if it is solid. z comes first. */
export function flatAxis(skeleton: TurtleSkeleton): number | undefined {
  const sides = boundsSize(skeleton);
  return [2, 0, 1].find((axis) => sides[axis] <= 1e-5 * Math.max(...sides));
}

/** A flat drawing seen face on, or a solid one from +z with its far shapes first. */
export function flattenSkeleton(skeleton: TurtleSkeleton): FlatShape[] {
  const { segments, polygons } = skeleton;
  const flat = flatAxis(skeleton);
  const [across, up] = [flat === 0 ? 2 : 0, flat === 1 ? 2 : 1];
  const pointAt = (points: Float32Array, index: number): [number, number, number] => [
    points[3 * index + across],
    points[3 * index + up],
    flat === undefined ? points[3 * index + 2] : 0,
  ];
  const thickness = autoThickness(skeleton);
  const hairline = Math.max(...boundsSize(skeleton)) / 2000;

  const shapes: (FlatShape & { points: number[][] })[] = [];
  for (let index = 0; index < segments.count; index++) {
    const [start, end] = [pointAt(segments.starts, index), pointAt(segments.ends, index)];
    const width = Math.max(2 * segments.radii[index] * thickness, hairline);
    const last = shapes.at(-1);
    const samePen =
      last?.width === width && segments.colours[index - 1] === segments.colours[index];
    if (samePen && last.points.at(-1)?.every((value, axis) => value === start[axis])) {
      last.points.push(end);
    } else
      shapes.push({ points: [start, end], width, stroke: woodColour(segments.colours[index], 0) });
  }
  for (let index = 0; index < polygons.count; index++) {
    const [first, end] = polygons.firstCorner.subarray(index, index + 2);
    const points = Array.from({ length: end - first }, (_, at) =>
      pointAt(polygons.corners, first + at),
    );
    shapes.push({ points, fill: leafColour(polygons.colours[index], index, false) });
  }
  return shapes.sort((a, b) => a.points[1][2] - b.points[1][2]);
}
