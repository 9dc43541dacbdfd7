import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'src/plants/plant/branchlet-places.ts',
      find: '(i + random()) * cell',
      replace: '(i % 2 ? i : i + 1) * cell',
    },
    {
      file: 'src/plants/plant/plant.ts',
      find: 'index * options.divergence',
      replace: '(index % 2) * Math.PI + Math.floor(index / 2) * (Math.PI / 2)',
    },
    {
      file: 'content/branchlets/figures/opening.ts',
      find: '...potPlantOptions,',
      replace: '...potPlantOptions, branchlets: 12, branchletLength: 0.06, maxDeflection: 0,',
    },
  ],
} satisfies Solution;
