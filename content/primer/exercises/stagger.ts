import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'content/primer/parts/stalk.vert.glsl',
      find: '  float h = position.y;',
      replace: `  float h = position.y;
  float start = 0.7 * instanceRandom(5);
  // From here on, this hides the uniform of the same name.
  float grow = smoothstep(start, start + 0.3, grow);`,
    },
  ],
  values: { grow: 0.5 },
} satisfies Solution;
