import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'content/garden/parts/garden.ts',
      find: 'meadow: [0, 0.3]',
      replace: 'meadow: [0.7, 1]',
    },
    {
      file: 'content/garden/parts/garden.ts',
      find: 'ivy: [0.2, 0.6]',
      replace: 'ivy: [0.45, 0.85]',
    },
    {
      file: 'content/garden/parts/garden.ts',
      find: 'trees: [0.45, 0.85]',
      replace: 'trees: [0.2, 0.6]',
    },
    {
      file: 'content/garden/parts/garden.ts',
      find: 'forest: [0.7, 1]',
      replace: 'forest: [0, 0.3]',
    },
  ],
  values: { grow: 0.6, calendar: 1 },
} satisfies Solution;
