import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'shaders/stem/stem.vert.glsl',
      find: '  point = rotate(ring.frame, radius * spoke);',
      replace: `  spoke *= vec3(1.8, 1.0, 0.75);
  float spin = 45.0 * distance;
  spoke = rotate(vec4(0.0, sin(spin / 2.0), 0.0, cos(spin / 2.0)), spoke);
  point = rotate(ring.frame, radius * spoke);`,
    },
  ],
} satisfies Solution;
