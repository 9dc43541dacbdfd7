import { Box3, Vector3 } from 'three';
import { type GuidePath, toVectors } from '../formats/index.ts';
import { CustomLeaves } from '../imported/custom-leaves.mesh.ts';
import { fitRecipe, overlapped } from '../imported/plant-options.ts';
import type { ModelPart } from '../plants/core/model.ts';
import { openSky, WINDOW } from '../plants/plant/options.ts';
import { Plant } from '../plants/plant/plant.mesh.ts';
import { pluralise } from '../text/pluralise.ts';

// These keep a model small enough to open.
const MOST_CURVES = 5_000;
const MOST_LEAVES = 4_000;
const MOST_WORN_TRIANGLES = 4_000_000;

/** A Plant along the curves where they lie, in the proportions that the book would give it. */
export function fittedPlant(paths: readonly GuidePath[], seed?: number): Plant {
  if (paths.length > MOST_CURVES) {
    const count = pluralise(paths.length, 'curve');
    throw new Error(
      `${count} are too many to grow: the limit is ${pluralise(MOST_CURVES, 'curve')}.`,
    );
  }
  const guides = toVectors(paths);
  const bounds = new Box3().setFromPoints(guides.flat());
  const sides = bounds.getSize(new Vector3());
  const size = Math.max(...sides);
  const length = paths.reduce((sum, path) => sum + path.length, 0);
  const isDrawing = sides.z <= 1e-6 * size;
  return new Plant(
    guides.map((guide) => overlapped(guide, size)),
    {
      seed,
      floor: -Infinity,
      light: openSky(bounds.getCenter(new Vector3()), 0.15 * size, WINDOW),
      ...fitRecipe({ guides, length, isDrawing }, MOST_LEAVES, size),
    },
  );
}

/** The plant as a model, with a copy of the file's own leaf in the place of each of its own. */
export function bakeWearing({ wood, foliage }: Plant, leaf: ModelPart): ModelPart[] {
  const copies = foliage.leaves.length;
  if ((copies * leaf.indices.length) / 3 > MOST_WORN_TRIANGLES) {
    const most = pluralise(Math.floor(MOST_WORN_TRIANGLES / copies), 'triangle');
    throw new Error(`The leaf is too detailed for ${copies} copies. Reduce it to ${most}.`);
  }
  return [...wood.bake(), ...new CustomLeaves(foliage, leaf).bake()];
}
