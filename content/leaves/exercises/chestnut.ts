import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'content/leaves/figures/alive.ts',
      find: `  baseAngle: 76,
  baseLength: 0.56,
  tipAngle: 40,
  tipLength: 0.62,
  stalk: 0.14,`,
      replace: `  baseAngle: 8,
  baseLength: 0.5,
  tipAngle: 58,
  tipLength: 0.42,
  stalk: 0.38,
  fanPairs: 3,
  fanAngle: 40,
  fanShrink: 0.6,`,
    },
  ],
  values: { curvature: 0.4 },
} satisfies Solution;
