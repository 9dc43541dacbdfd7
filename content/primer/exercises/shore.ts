import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'content/primer/parts/bed.glsl',
      find: '6.283 * instanceRandom(0)',
      replace: '2.8 + 3.8 * instanceRandom(0)',
    },
    {
      file: 'content/primer/parts/bed.glsl',
      find: 'bedRadius * sqrt(instanceRandom(1))',
      replace: '(0.42 + 0.12 * instanceRandom(1))',
    },
  ],
  values: { curvature: 0.4, count: 300 },
} satisfies Solution;
