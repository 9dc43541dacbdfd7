import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'shaders/leaf/outline.glsl',
      find: '  leaf.signedDistance = signedDistanceAt(leaf.bladePoint);',
      replace: `  leaf.signedDistance = signedDistanceAt(leaf.bladePoint);
  // Inside both means that the smaller signed distance is above 0.
  leaf.signedDistance = min(leaf.signedDistance, distance(leaf.point, vec2(0.3, -0.16)) - 0.07);
  leaf.signedDistance = min(leaf.signedDistance, distance(leaf.point, vec2(0.38, -0.2)) - 0.05);
  leaf.signedDistance = min(leaf.signedDistance, distance(leaf.point, vec2(0.6, -0.1)) - 0.04);
  leaf.signedDistance = min(leaf.signedDistance, distance(leaf.point, vec2(0.45, 0.33)) - 0.12);`,
    },
  ],
} satisfies Solution;
