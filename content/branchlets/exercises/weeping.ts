import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'src/plants/plant/branchlet-walk.ts',
      find: 'direction.y *= MathUtils.lerp(1, levelFactor(step / STEPS), levelling);',
      replace: 'direction.y -= (0.4 * levelling * step) / STEPS;',
    },
    {
      file: 'content/branchlets/figures/opening.ts',
      find: '...potPlantOptions,',
      replace: '...potPlantOptions, branchletLength: 0.28, leafSize: 0.1, bare: 0.3,',
    },
  ],
} satisfies Solution;
