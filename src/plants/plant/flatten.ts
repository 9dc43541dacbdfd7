import { Color, Vector3 } from 'three';
import type { Colour, FlatShape } from '../core/model.ts';
import type { LeafSpecies } from '../leaf/options.ts';
import { leafOutline } from '../leaf/outline.ts';
import { radiusAt } from '../stem/stem.ts';
import { leafMatrix } from './foliage.ts';
import { FULLY_GROWN, type PlantSkeleton } from './plant.ts';

const rgb = ({ r, g, b }: Color): Colour => [r, g, b];

/** A grown plant as seen from +z, far shapes first: stems as strokes, and leaves as outlines. */
export function flattenPlant(
  skeleton: PlantSkeleton,
  species: LeafSpecies,
  bark: Color,
): FlatShape[] {
  const stems = [...skeleton.branches, ...skeleton.branchlets];
  const wood = stems.flatMap((stem) =>
    stem.centres.slice(1).map((end, index, { length: pieces }) => {
      const width = 2 * radiusAt(stem, ((index + 0.5) / pieces) * stem.length, stem.length);
      const points = [stem.centres[index].toArray(), end.toArray()];
      return { depth: end.z, shape: { points, width, stroke: rgb(bark) } };
    }),
  );

  const outline = leafOutline(species, 32);
  const leaves = skeleton.leaves.map((leaf) => {
    const matrix = leafMatrix(leaf, stems[leaf.stem], FULLY_GROWN);
    const points = outline.map(({ x, y }) => new Vector3(x, y).applyMatrix4(matrix).toArray());
    const fill = new Color(species.colour).multiply(leaf.tint);
    const stroke = rgb(fill.clone().multiplyScalar(0.5));
    const depth = new Vector3(0.5, 0).applyMatrix4(matrix).z;
    return { depth, shape: { points, fill: rgb(fill), stroke, width: leaf.size / 60 } };
  });
  return [...wood, ...leaves].sort((a, b) => a.depth - b.depth).map(({ shape }) => shape);
}
