import { type InputFile, readGuides } from '../formats/index.ts';
import { flattenPlant } from '../plants/plant/flatten.ts';
import { pluralise } from '../text/pluralise.ts';
import type { GrowRequest } from './arguments.ts';
import { bakeWithCustomLeaf, fittedPlant } from './fitted-plant.ts';
import type { Growth } from './growth.ts';
import { companionsOf } from './input.ts';

/** A Plant along the curves of a file, in that file's own units and place. */
export async function growGuides(file: InputFile, request: GrowRequest): Promise<Growth> {
  const isGltf = /\.gl(b|tf)$/i.test(file.name);
  const companions = isGltf ? companionsOf(request.file, file.bytes) : [];
  const { paths, leaf, notes } = await readGuides(file, companions);
  for (const option of ['system', 'steps'] as const) {
    if (request[option] !== undefined) notes.push(`--${option} is ignored: it is for grammars.`);
  }

  return {
    summary: {
      paths: paths.map(({ name, points, length }) => ({ name, points: points.length, length })),
    },
    description: `Read ${pluralise(paths.length, 'curve')}`,
    notes,
    model() {
      const plant = fittedPlant(paths, request.seed);
      return leaf ? bakeWithCustomLeaf(plant, leaf) : plant.bake();
    },
    drawing() {
      if (leaf) notes.push("A drawing has the book's leaf. Write a .glb to use the file's.");
      const { skeleton, wood, foliage } = fittedPlant(paths, request.seed);
      return flattenPlant(skeleton, foliage.blade.species, wood.material.color);
    },
    text() {
      throw new Error('Curves have no derived string to write as .txt. Use .glb, .obj or .svg.');
    },
  };
}
