// Proportions for a Plant along a reader's curves, in the book and in the command alike.
import { MathUtils, type Vector3 } from 'three';
import { AGEING, type Recipe, WINDOW } from '../plants/plant/options.ts';
import { createPath, resample } from '../plants/stem/path.ts';

interface Curves {
  guides: readonly Vector3[][];
  /** Of all the guides together. */
  length: number;
  /** Whether the shape is meant to be read from the front, as a logo is. */
  isDrawing: boolean;
}

type Proportions = Pick<Recipe, 'leafSize' | 'radius'> & Partial<Recipe>;

/** `size` is about their longest side. The more line there is, the smaller the leaves. */
export function fitRecipe(curves: Curves, mostLeaves: number, size = 1): Proportions {
  const { guides, length, isDrawing } = curves;
  const legible = (isDrawing ? 0.085 : 0.19) / Math.sqrt(length / size);
  const leafSize = size * MathUtils.clamp(legible, 0.022, 0.126);
  return {
    leafSize,
    radius: (isDrawing ? 0.15 : 0.11) * leafSize,
    // Leaves of much one size and age keep a drawing legible, and there is no stick to avoid.
    dwindle: 0.4,
    tints: AGEING,
    supports: [],
    branchletLength: (isDrawing ? 0.45 : 0.85) * leafSize,
    branchlets: Math.min((3.2 * length) / leafSize, mostLeaves) / guides.length,
    ...(isDrawing && { bare: 0, levelling: 0, light: () => WINDOW.clone().setY(0.3) }),
  };
}

/** The end of a branch is bare, so a loop runs on past its own start to leave no gap. */
export function overlapped(guide: Vector3[], size = 1): Vector3[] {
  if (guide[0].distanceTo(guide[guide.length - 1]) > 0.001 * size) return guide;
  return [...guide, ...resample(createPath(guide), 100).slice(1, 15)];
}
