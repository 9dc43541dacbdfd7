import { fitGuides } from '../../formats/guide-paths.ts';
import { boundsOf, distance } from '../../formats/points.ts';
import type { GuidePath, Point3 } from '../../formats/types.ts';
import { pluralise } from '../../text/pluralise.ts';

export const MAX_CURVES = 300;
const MAX_POINTS = 4000;
/** A curve under this share of the whole would be shorter than its own thickness. */
const SHORTEST = 0.002;

export const rounded = (value: number): number => Math.round(value * 1e4) / 1e4;
const pointsIn = (paths: Point3[][]): number => paths.reduce((sum, { length }) => sum + length, 0);

/** Curves facing the reader in a box of side 1, with no more points than a figure can keep. */
export function embedCurves(paths: readonly GuidePath[], notes: string[]): number[][] {
  const chosen = longest(inUnitBox(paths), notes);
  const fitted = inUnitBox(faceFront(chosen, notes));
  let curves = fitted.map(({ points }) => points);

  const before = pointsIn(curves);
  if (before > MAX_POINTS) {
    const total = fitted.reduce((sum, { length }) => sum + length, 0);
    curves = curves.map((points) => decimate(points, total / (MAX_POINTS - 2 * curves.length)));
    const after = pluralise(pointsIn(curves), 'point');
    notes.push(`The curves are thinned from ${pluralise(before, 'point')} to ${after}.`);
  }
  return curves.map((points) => points.flat().map(rounded));
}

const inUnitBox = (paths: readonly GuidePath[]): GuidePath[] =>
  fitGuides(paths, { width: 1, height: 1, depth: 1 });

function longest(paths: GuidePath[], notes: string[]): GuidePath[] {
  const ranked = [...paths].sort((a, b) => b.length - a.length).slice(0, MAX_CURVES);
  const kept = new Set(ranked.filter(({ length }, rank) => rank === 0 || length > SHORTEST));
  if (kept.size < paths.length) {
    notes.push(`Of ${pluralise(paths.length, 'curve')}, the shortest are left out.`);
  }
  return paths.filter((path) => kept.has(path));
}

/** Blender draws on the floor by default, and from the front that would be a line. */
function faceFront(paths: GuidePath[], notes: string[]): GuidePath[] {
  const { min, max } = boundsOf(paths.flatMap(({ points }) => points));
  const { x: width, y: height, z: depth } = max.sub(min);
  if (Math.min(width, height) >= 0.03 * depth) return paths;
  notes.push('The drawing is turned to face you.');
  const turn = ([x, y, z]: Point3): Point3 => (height <= width ? [x, -z, y] : [-z, y, x]);
  return paths.map((path) => ({ ...path, points: path.points.map(turn) }));
}

/** Keeps both ends, and a point whenever `spacing` has been travelled since the last. */
function decimate(points: Point3[], spacing: number): Point3[] {
  let travelled = 0;
  return points.filter((point, index) => {
    if (index === 0 || index === points.length - 1) return true;
    travelled += distance(point, points[index - 1]);
    if (travelled < spacing) return false;
    travelled = 0;
    return true;
  });
}
