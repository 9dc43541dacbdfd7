import { MathUtils, type Quaternion, type Vector3 } from 'three';
import { carryFrames, tangentsOf } from './frames';
import { createPath, type Path, resample } from './path';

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
  const style = checked({ ...defaults, ...chosen });
  const centres = resample(path, samples);
  return { ...style, centres, frames: carryFrames(tangentsOf(centres)), length: path.length };
}

/** Enough for a typical segment to get a sample of its own, and for a straight stem to sway. */
function samplesFor({ distances, length }: Path): number {
  const steps = distances.slice(1).map((distance, index) => distance - distances[index]);
  const typical = steps.sort((a, b) => a - b)[steps.length >> 1] ?? 1;
  const least = Math.max(24, distances.length);
  return MathUtils.clamp(Math.round(length / typical) + 1, least, 8 * least);
}

function checked(style: StemStyle): StemStyle {
  for (const [name, value] of Object.entries(style)) {
    if (Number.isFinite(value) && (value >= 0 || name === 'start')) continue;
    throw new RangeError(`A stem's ${name} must be a number from 0 up, not ${value}.`);
  }
  if (style.end <= style.start) throw new RangeError("A stem's end must come after its start.");
  if (!Number.isInteger(style.sides) || style.sides < 3) {
    throw new RangeError(`A stem needs a whole number of sides, at least 3, not ${style.sides}.`);
  }
  return style;
}
