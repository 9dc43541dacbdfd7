import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'shaders/grass/blade.glsl',
      find: '  float bend = curvature * blade.droop',
      replace: `  vec3 world = (modelMatrix * vec4(blade.root.x, 0.0, blade.root.y, 1.0)).xyz;
  blade.phase = -3.0 * dot(world.xz, windHeading);
  blade.frequency = 0.6;
  blade.amplitude = 0.6 * side;
  float bend = curvature * blade.droop`,
    },
  ],
  values: { wind: 1, curvature: 0.6 },
} satisfies Solution;
