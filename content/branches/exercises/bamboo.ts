import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'shaders/stem/stem.vert.glsl',
      find: '  return full * mix(tip, 1.0, behindTip);',
      replace: `  // Distance from the root does not change as the stem grows.
  float knuckle = smoothstep(0.3, 1.0, cos(distance * 70.0));
  return full * (1.0 + 0.6 * knuckle) * mix(tip, 1.0, behindTip);`,
    },
  ],
} satisfies Solution;
