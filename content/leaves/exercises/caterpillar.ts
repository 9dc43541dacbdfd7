import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'shaders/leaf/outline.glsl',
      find: '  leaf.depth = depthInside(leaf.place);',
      replace: `  leaf.depth = depthInside(leaf.place);
  // Inside both means that the smaller depth is above 0.
  leaf.depth = min(leaf.depth, distance(leaf.whole, vec2(0.3, -0.16)) - 0.07);
  leaf.depth = min(leaf.depth, distance(leaf.whole, vec2(0.38, -0.2)) - 0.05);
  leaf.depth = min(leaf.depth, distance(leaf.whole, vec2(0.6, -0.1)) - 0.04);
  leaf.depth = min(leaf.depth, distance(leaf.whole, vec2(0.45, 0.33)) - 0.12);`,
    },
  ],
} satisfies Solution;
