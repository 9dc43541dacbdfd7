import type { Solution } from '../../../src/sandbox/solution.ts';

const file = 'content/grass/parts/landscape.ts';

export default {
  edits: [
    {
      file,
      find: "{ root: '#143416', tip: '#74ad38', straw: '#dccf80' }",
      replace: "{ root: '#3a2a0c', tip: '#c9a247', straw: '#ecd58c' }",
    },
    { file, find: 'blades: 2000', replace: 'blades: 30_000' },
  ],
  values: { curvature: 1, wind: 0.8 },
} satisfies Solution;
