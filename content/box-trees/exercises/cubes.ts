import type { Solution } from '../../../src/sandbox/solution.ts';

const file = 'content/box-trees/figures/wood.ts';

export default {
  edits: [
    {
      file,
      find: "import { Island, lightIsland } from '../parts/island.ts';",
      replace: `import { Island, lightIsland } from '../parts/island.ts';
import { Vector3 } from 'three';
import type { FoliageGenerator } from '../../../src/plants/box-tree/foliage.ts';
import { heightOf } from '../../../src/plants/box-tree/skeleton.ts';
import { skinSkeleton } from '../../../src/plants/box-tree/skin.ts';

const square = { width: 2, angle: 0, level: 0, cut: 0 } as const;
const cube = skinSkeleton([
  { ...square, centre: new Vector3(0, -1, 0), parent: -1, children: [1] },
  { ...square, centre: new Vector3(0, 1, 0), parent: 0, children: [] },
]);

const cubes: FoliageGenerator = (skeleton, random) =>
  skeleton.flatMap(({ centre, children }, ring) => {
    if (children.length > 0) return [];
    const radius = heightOf(skeleton) * (0.09 + 0.08 * random());
    return [{ ring, centre, shape: cube, radii: new Vector3().setScalar(radius) }];
  });`,
    },
    {
      file,
      find: '[oak, maple, birch];',
      replace: '[oak, maple, birch].map((kind) => ({ ...kind, foliage: cubes }));',
    },
  ],
} satisfies Solution;
