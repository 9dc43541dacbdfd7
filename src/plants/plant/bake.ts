import type { ModelPart } from '../core/model.ts';
import { bendInWind, type WindState } from '../core/wind.ts';
import { bakeBlades, type FlatBlade } from '../leaf/triangles.ts';
import { progressOf } from '../stem/shape.ts';
import type { Stem } from '../stem/stem.ts';
import { type Leaf, leafMatrix, maturityOf } from './foliage.ts';

/** What the foliage shader is told, besides the leaves themselves. */
export interface FoliagePose {
  stems: readonly Stem[];
  grow: number;
  /** How much each blade is cupped and curled. */
  curvature: number;
  wind: WindState;
  plantHeight: number;
}

/** One copy of the blade for each leaf that has begun to grow. */
export function bakeLeaves(
  leaves: readonly Leaf[],
  blade: FlatBlade,
  pose: FoliagePose,
): ModelPart {
  const { stems, grow, curvature, wind, plantHeight } = pose;
  const shown = leaves.filter(({ stem, size }) => size * progressOf(stems[stem], grow) > 0);
  const placed = shown.map((leaf) => ({
    pose: {
      unfold: maturityOf(stems[leaf.stem], grow),
      variation: leaf.variation,
      curvature,
      wind,
    },
    matrix: leafMatrix(leaf, stems[leaf.stem], grow),
    tint: leaf.tint,
  }));
  return bakeBlades(blade, placed, (point) => bendInWind(wind, point, plantHeight));
}
