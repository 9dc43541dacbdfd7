import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'content/box-trees/figures/wood.ts',
      find: 'const species = [oak, maple, birch];',
      replace: `const pink = { ...oak, leaves: [['#c9558a', '#ffe0e0'] as const] };
      const white = { ...oak, leaves: [['#d9a3b4', '#ffffff'] as const] };
      const species = [pink, pink, white, white, birch];`,
    },
  ],
} satisfies Solution;
