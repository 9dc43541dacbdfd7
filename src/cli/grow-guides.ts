import { flattenPlant } from '../botany/plant-flatten.ts';
import { type InputFile, readGuides, toVectors } from '../formats/index.ts';
import { Plant } from '../meshes/plant.ts';
import type { GrowRequest } from './arguments.ts';
import { counted, type Growth } from './growth.ts';
import { companionsOf } from './input.ts';

const MOST_CURVES = 5_000;
/** Many curves share this many leaves between them, so that the model stays one that will open. */
const MOST_LEAVES = 4_000;

/** A Plant along the curves of a file, in that file's own units and place. */
export async function growGuides(file: InputFile, request: GrowRequest): Promise<Growth> {
  const isGltf = /\.gl(b|tf)$/i.test(file.name) && file.bytes.length > 0;
  const companions = isGltf ? companionsOf(request.file, file.bytes) : [];
  const { paths, notes } = await readGuides(file, companions);
  for (const option of ['system', 'steps'] as const) {
    if (request[option] !== undefined) notes.push(`--${option} is ignored: it is for grammars.`);
  }

  function plant(): Plant {
    if (paths.length > MOST_CURVES) {
      throw new Error(`A plant can follow ${counted(MOST_CURVES, 'curve')}, not ${paths.length}.`);
    }
    const branchlets = Math.min(16, MOST_LEAVES / paths.length);
    return new Plant(toVectors(paths), { seed: request.seed, branchlets });
  }

  return {
    summary: {
      paths: paths.map(({ name, points, length }) => ({ name, points: points.length, length })),
    },
    description: `Read ${counted(paths.length, 'curve')}`,
    notes,
    model: () => plant().bake(),
    drawing() {
      const { skeleton, wood, foliage } = plant();
      return flattenPlant(skeleton, foliage.blade.style, wood.material.color);
    },
    text() {
      throw new Error('Curves have no derived string to write as .txt. Use .glb, .obj or .svg.');
    },
  };
}
