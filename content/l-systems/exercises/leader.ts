import type { Solution } from '../../../src/sandbox/solution.ts';

const file = 'src/plants/heart-tree/options.ts';

export default {
  edits: [
    { file, find: 'X -> [FX][*+FX] (0.3)', replace: 'X -> [FX][+FX][*+FX][**+FX] (0.6)' },
    { file, find: 'X -> [+FX][*+FX][**+FX] (0.7)', replace: 'X -> [*FX][+FX][**+FX] (0.4)' },
  ],
  values: { generation: 5, angle: 85, density: 0.9, hearts: '#4f9a45' },
} satisfies Solution;
