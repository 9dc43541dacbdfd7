// Proportions for a Plant along a reader's curves, in the book and in the command alike.
import { MathUtils, type Vector3 } from 'three';
import { AGE_TINTS, type PlantSkeletonOptions, WINDOW_LIGHT } from '../plants/plant/options.ts';
import { createPath, resample } from '../plants/stem/path.ts';

interface Curves {
  guides: readonly Vector3[][];
  /** Of all the guides together. */
  length: number;
  /** Whether the shape is meant to be read from the front, as a logo is. */
  isDrawing: boolean;
}

type Proportions = Pick<PlantSkeletonOptions, 'leafSize' | 'radius'> &
  Partial<PlantSkeletonOptions>;

/** `size` is about their longest side. The more line there is, the smaller the leaves. */
export function fitPlantOptions(curves: Curves, maxLeaves: number, size = 1): Proportions {
  const { guides, length, isDrawing } = curves;
  const legible = (isDrawing ? 0.085 : 0.19) / Math.sqrt(length / size);
  const leafSize = size * MathUtils.clamp(legible, 0.022, 0.126);
  return {
    leafSize,
    radius: (isDrawing ? 0.15 : 0.11) * leafSize,
    // Leaves of much one size and age keep a drawing legible, and there is no stick to avoid.
    tipFalloff: 0.4,
    tints: AGE_TINTS,
    supports: [],
    branchletLength: (isDrawing ? 0.45 : 0.85) * leafSize,
    branchlets: Math.min((3.2 * length) / leafSize, maxLeaves) / guides.length,
    ...(isDrawing && { bare: 0, levelling: 0, light: () => WINDOW_LIGHT.clone().setY(0.3) }),
  };
}

/** The end of a branch is bare, so a loop runs on past its own start to leave no gap. */
export function overlapLoop(guide: Vector3[], size = 1): Vector3[] {
  if (guide[0].distanceTo(guide[guide.length - 1]) > 0.001 * size) return guide;
  return [...guide, ...resample(createPath(guide), 100).slice(1, 15)];
}
