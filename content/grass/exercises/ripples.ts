import type { Solution } from '../../../src/sandbox/solution';

export default {
  edits: [
    {
      file: 'shaders/blade.glsl',
      find: 'sway(blade.frequency, blade.phase)',
      replace: '4.0 * side * sway(0.6, -3.0 * dot(blade.root, windHeading))',
    },
  ],
  values: { wind: 1, curvature: 0.6 },
} satisfies Solution;
