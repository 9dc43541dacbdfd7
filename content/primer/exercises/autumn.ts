import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'content/primer/parts/stalk.frag.glsl',
      find: '  vec3 brown =',
      replace: `  float withered = smoothstep(0.5, 0.7, vHeight + 0.5 * vDryness);
  green = mix(green, vec3(0.62, 0.33, 0.08), withered);
  vec3 brown =`,
    },
  ],
} satisfies Solution;
