import type { Solution } from '../../../src/sandbox/solution.ts';

export default {
  edits: [
    {
      file: 'content/branches/figures/opening.ts',
      find: '(guide) => createStem(guide, options)',
      replace: `(guide, index) => {
        // The guides come tallest first.
        const start = 0.12 * (5 - index);
        return createStem(guide, { ...options, start, end: start + 0.4 });
      }`,
    },
  ],
  values: { grow: 0.65 },
} satisfies Solution;
