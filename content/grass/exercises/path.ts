import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'shaders/grass/blade.glsl',
      find: '  float gust = gustAt(',
      replace: `  vec3 world = (modelMatrix * vec4(blade.root.x, 0.0, blade.root.y, 1.0)).xyz;
  float fromPath = abs(world.x - 0.4 * sin(0.7 * world.z));
  float mown = 1.0 - smoothstep(0.4, 0.65, fromPath);
  blade.height *= 1.0 - 0.85 * mown;
  blade.dryness = max(blade.dryness, mown);

  float gust = gustAt(`,
    },
  ],
} satisfies Solution;
