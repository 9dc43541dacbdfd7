import { Box3, Matrix4, Vector3 } from 'three';
import type { ModelPart } from '../botany/model.ts';
import { FULLY_GROWN } from '../botany/plant.ts';
import { leafMatrix } from '../botany/plant-leaf.ts';
import { openSky, WINDOW } from '../botany/plant-recipe.ts';
import { type GuidePath, toVectors } from '../formats/index.ts';
import { Plant } from '../meshes/plant.ts';
import { counted } from './growth.ts';

// These keep a model small enough to open.
const MOST_CURVES = 5_000;
const MOST_LEAVES = 4_000;
const MOST_WORN_TRIANGLES = 4_000_000;

const FRONT = new Vector3(0, 0.3, 1);

/** A Plant whose parts are in proportion to the whole figure, so that a logo stays legible. */
export function fittedPlant(paths: readonly GuidePath[], seed?: number): Plant {
  if (paths.length > MOST_CURVES) {
    const count = counted(paths.length, 'curve');
    throw new Error(
      `${count} are too many to grow: the limit is ${counted(MOST_CURVES, 'curve')}.`,
    );
  }
  const guides = toVectors(paths);
  const bounds = new Box3().setFromPoints(guides.flat());
  const size = bounds.getSize(new Vector3());
  const total = paths.reduce((sum, { length }) => sum + length, 0);
  // Crowded curves get smaller leaves, until there are too few leaves to clothe them.
  const fitting = Math.min(0.06 * size.length(), (0.25 * size.lengthSq()) / total);
  const leafSize = Math.max(fitting, total / (4 * MOST_LEAVES));
  const leaves = Math.min((2.4 * total) / leafSize, MOST_LEAVES);
  // A drawing is looked at from the front.
  const asDrawing = size.z <= 1e-6 * size.length() && { light: () => FRONT, levelling: 0, bare: 0 };
  return new Plant(guides, {
    seed,
    leafSize,
    branchlets: leaves / paths.length,
    branchletLength: 0.9 * leafSize,
    radius: 0.1 * leafSize,
    floor: -Infinity,
    light: openSky(bounds.getCenter(new Vector3()), 0.1 * size.length(), WINDOW),
    ...asDrawing,
  });
}

/** A file's leaf points along y, and a Plant's along x. */
const TO_MIDRIB = new Matrix4().makeRotationZ(-Math.PI / 2);

/** A copy of the file's own leaf in the place of each of the plant's. */
export function wornLeaves({ skeleton, wood }: Plant, leaf: ModelPart): ModelPart {
  const { leaves } = skeleton;
  if ((leaves.length * leaf.indices.length) / 3 > MOST_WORN_TRIANGLES) {
    const most = counted(Math.floor(MOST_WORN_TRIANGLES / leaves.length), 'triangle');
    throw new Error(`The leaf is too detailed for ${leaves.length} copies. Reduce it to ${most}.`);
  }
  const repeat = (values: Float32Array): Float32Array =>
    new Float32Array(values.length * leaves.length).map((_, at) => values[at % values.length]);
  const positions = repeat(leaf.positions);
  const indices = new Uint32Array(leaf.indices.length * leaves.length);
  const vertices = leaf.positions.length / 3;
  const point = new Vector3();

  leaves.forEach((place, copy) => {
    const matrix = leafMatrix(place, wood.stems[place.stem], FULLY_GROWN).multiply(TO_MIDRIB);
    const first = copy * vertices;
    for (let at = 3 * first; at < 3 * (first + vertices); at += 3) {
      point.fromArray(positions, at).applyMatrix4(matrix).toArray(positions, at);
    }
    const corners = leaf.indices.map((corner) => first + corner);
    indices.set(corners, copy * corners.length);
  });
  const [colours, uvs] = [leaf.colours, leaf.uvs].map((values) => values && repeat(values));
  const { texture } = leaf;
  return { name: 'leaves', positions, indices, colours, uvs, texture, doubleSided: true };
}
