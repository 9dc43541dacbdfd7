import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'content/branchlets/figures/opening.ts',
      find: 'import { FULLY_GROWN }',
      replace: "import { Vector3 } from 'three';\nimport { FULLY_GROWN }",
    },
    {
      file: 'content/branchlets/figures/opening.ts',
      find: '...potPlantOptions,',
      replace: '...potPlantOptions, light: () => new Vector3(-1, 0.6, 0.9),',
    },
    {
      file: 'src/plants/plant/branchlet-walk.ts',
      find: 'direction.normalize();',
      replace: 'direction.x -= 0.15;\n    direction.normalize();',
    },
  ],
} satisfies Solution;
