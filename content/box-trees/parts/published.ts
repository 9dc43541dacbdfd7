import { Vector3 } from 'three';
import type { FoliageGenerator } from '../../../src/plants/box-tree/foliage.ts';
import { publishedBranching } from '../../../src/plants/box-tree/options.ts';
import { cornersOf } from '../../../src/plants/box-tree/skeleton.ts';
import { sphere } from '../../../src/plants/box-tree/solids.ts';
import type { TreeSpecies } from '../../../src/plants/box-tree/species.ts';
import { between } from '../../../src/plants/core/random.ts';

/** The published foliage: flattened spheres on some of the newest vertices. */
export const discs: FoliageGenerator = (skeleton, random) => {
  const shape = sphere(6, 6);
  const vertices = skeleton.flatMap((square, ring) =>
    cornersOf(square).map((centre) => ({ ring, centre })),
  );
  const chosen = vertices.slice(-50).filter(() => random() < 0.3);
  return chosen.slice(0, 11).map(({ ring, centre }) => {
    const radius = between(random, 20, 120);
    const stretch = (): number => radius * between(random, 2.5, 3.5);
    return { ring, centre, shape, radii: new Vector3(stretch(), radius, stretch()) };
  });
};

/** The tree of 2010, with its faults mended. */
export const published: TreeSpecies = {
  style: publishedBranching,
  foliage: discs,
  height: 1,
  bark: ['#8a6544', '#a9825a'],
  leaves: [['#5edd8f', '#5edd8f']],
};
