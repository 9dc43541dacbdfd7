import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'content/box-trees/figures/wood.ts',
      find: 'const places = dryPlaces(trees, seed);',
      replace: `const places = Array.from({ length: trees }, (_, index) => {
        // The square root keeps the trees evenly spaced as the turns get longer.
        const along = Math.sqrt(index / trees);
        const x = -0.5 * (1 - along) + 2.5 * along * Math.cos(13 * along);
        const z = -1.5 * (1 - along) + 2.5 * along * Math.sin(13 * along);
        return { x, z, y: heightAt(x, z) - 0.04, height: 0.6, start: (0.9 * index) / trees };
      }).filter(({ y }) => y > 0);`,
    },
  ],
  values: { grow: 0.95, trees: 56 },
} satisfies Solution;
