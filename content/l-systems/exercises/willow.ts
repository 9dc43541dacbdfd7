import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'src/plants/heart-tree/turtle.ts',
      find: '(this.stack.length ? 0.06 : 1.5)',
      replace: '([1.5, 0.2, 0][this.stack.length] ?? -0.75)',
    },
  ],
  values: { density: 0.85, hearts: '#8fbf3f' },
} satisfies Solution;
