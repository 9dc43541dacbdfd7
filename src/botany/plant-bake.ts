import { Matrix3 } from 'three';
import { type FlatBlade, posedBlade } from './leaf-triangles';
import type { ModelPart } from './model';
import { type Leaf, leafMatrix, maturityOf } from './plant-leaf';
import type { Stem } from './stem';
import { progressOf } from './stem-shape';
import { bendInWind, type WindState } from './wind';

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
  const [positions, normals, colours] = [0, 1, 2].map(
    () => new Float32Array(3 * blade.points.length * shown.length),
  );
  const indices = new Uint32Array(blade.indices.length * shown.length);

  shown.forEach((leaf, index) => {
    const unfold = maturityOf(stems[leaf.stem], grow);
    const posed = posedBlade(blade, { unfold, variation: leaf.variation, curvature, wind });
    const matrix = leafMatrix(leaf, stems[leaf.stem], grow);
    const turn = new Matrix3().setFromMatrix4(matrix);
    const colour = posed.colour.multiply(leaf.tint);

    const first = index * blade.points.length;
    posed.points.forEach((point, vertex) => {
      const at = 3 * (first + vertex);
      bendInWind(wind, point.applyMatrix4(matrix), plantHeight).toArray(positions, at);
      posed.normals[vertex].applyNormalMatrix(turn).toArray(normals, at);
      colour.toArray(colours, at);
    });
    const corners = blade.indices.map((corner) => first + corner);
    indices.set(corners, index * corners.length);
  });
  return { name: 'leaves', positions, normals, colours, indices, doubleSided: true };
}
