import { MathUtils, type Quaternion, type Vector3 } from 'three';
import { demandsOf, withDefaults } from '../core/options.ts';
import { parallelTransportFrames, tangentsOf } from './frames.ts';
import { createPath, type Path, resample } from './path.ts';

export interface StemStyle {
  /** At the root. */
  radius: number;
  /** The share of the radius that is left at the far end of the path. */
  slim: number;
  /** The length behind the growing tip over which the stem narrows. */
  taper: number;
  /** The share of the radius that the tip keeps: 0 is a point. */
  tip: number;
  /** The stem grows while `grow` goes from `start` to `end`. */
  start: number;
  end: number;
  /** Vertices in each ring. */
  sides: number;
}

export interface StemOptions extends Partial<StemStyle> {
  /** How many evenly spaced samples, and so rings, the path gets. */
  samples?: number;
}

/** A path resampled evenly, with a frame at each sample and the style of the tube around it. */
export interface Stem extends StemStyle {
  centres: Vector3[];
  frames: Quaternion[];
  length: number;
}

const defaults: StemStyle = {
  radius: 0.01,
  slim: 1,
  taper: 0.1,
  tip: 0,
  start: 0,
  end: 1,
  sides: 10,
};

/** A path of one point gives a stem of no length, which draws nothing. */
export function createStem(points: readonly Vector3[], options: StemOptions = {}): Stem {
  const path = createPath(points);
  const { samples = samplesFor(path), ...chosen } = options;
  const style = checked(withDefaults(defaults, chosen));
  const centres = resample(path, samples);
  return {
    ...style,
    centres,
    frames: parallelTransportFrames(tangentsOf(centres)),
    length: path.length,
  };
}

/** Enough for a typical segment to get a sample of its own, and for a straight stem to sway. */
function samplesFor({ distances, length }: Path): number {
  const steps = distances.slice(1).map((distance, index) => distance - distances[index]);
  const typical = steps.sort((a, b) => a - b)[steps.length >> 1] ?? 1;
  const least = Math.max(24, distances.length);
  return MathUtils.clamp(Math.round(length / typical) + 1, least, 8 * least);
}

const demand = demandsOf('A stem');

function checked(style: StemStyle): StemStyle {
  const { start, ...amounts } = style;
  for (const [name, value] of Object.entries(amounts)) {
    demand(Number.isFinite(value) && value >= 0, name, 'a number from 0 up', value);
  }
  const { end, sides } = style;
  demand(Number.isFinite(start), 'start', 'a number', start);
  demand(end > start, 'end', 'after its start', end);
  demand(Number.isInteger(sides) && sides >= 3, 'sides', 'a whole number, at least 3', sides);
  return style;
}
