import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'content/garden/parts/plants.ts',
      find: 'forestPlaces(byDetail[detail].forest, seed);',
      replace: `Array.from({ length: 24 }, (_, index) => {
    // Still one mesh of branches and one of foliage, so no call is added.
    const z = -6 - index;
    return { x: 0.17 * z - 0.9 + (index % 2 ? 2.4 : -2.4), z };
  });`,
    },
  ],
} satisfies Solution;
