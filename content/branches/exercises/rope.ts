import type { Solution } from '../../../src/sandbox/solution.ts';

const file = 'shaders/stem/stem.vert.glsl';

export default {
  edits: [
    {
      file,
      find: '  point = rotate(ring.frame, radius * spoke);',
      replace: `  vec3 oval = vec3(1.8, 1.0, 0.75);
  float spin = 45.0 * distance;
  vec4 twist = vec4(0.0, sin(spin / 2.0), 0.0, cos(spin / 2.0));
  point = rotate(ring.frame, radius * rotate(twist, spoke * oval));`,
    },
    { file, find: 'normalize(spoke + ', replace: 'normalize(rotate(twist, spoke / oval) + ' },
  ],
} satisfies Solution;
