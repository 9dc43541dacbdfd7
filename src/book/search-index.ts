import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { close, createIndex } from 'pagefind';

/** What Pagefind would otherwise index, and show in excerpts as a jumble. */
const excludeSelectors = [
  '.katex',
  'plant-figure',
  'plant-sandbox',
  '.source',
  '.kicker',
  'details',
];

/** Indexes the built pages with Pagefind, into `pagefind/` beside them. */
export const searchIndex: AstroIntegration = {
  name: 'search-index',
  hooks: {
    async 'astro:build:done'({ dir }) {
      const { index, errors } = await createIndex({ excludeSelectors });
      const added = await index?.addDirectory({ path: fileURLToPath(dir) });
      const written = await index?.writeFiles({ outputPath: fileURLToPath(`${dir}pagefind`) });
      await close();
      const allErrors = [errors, added?.errors ?? [], written?.errors ?? []].flat();
      if (allErrors.length > 0)
        throw new Error(`Pagefind could not index the book: ${allErrors.join()}`);
    },
  },
};
