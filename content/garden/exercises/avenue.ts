import type { Solution } from '../../../src/sandbox/solution';

export default {
  edits: [
    {
      file: 'content/garden/parts/garden.ts',
      find: 'scatterPlaces({ ...WOOD, count: woodCount, seed });',
      replace: `Array.from({ length: 20 }, (_, index) => {
      // Still one mesh of branches and one of foliage, so no call is added.
      return { x: index % 2 ? 7 : 2.5, z: -5 - 1.2 * index };
    });`,
    },
  ],
} satisfies Solution;
