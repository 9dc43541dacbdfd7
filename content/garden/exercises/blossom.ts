import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'content/garden/parts/plan.ts',
      find: "heartColour: '#d42550'",
      replace: "heartColour: '#f0bccb'",
    },
    { file: 'content/garden/parts/garden.ts', find: 'fall = 0.12', replace: 'fall = 0.5' },
  ],
} satisfies Solution;
