import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';

const chapters = defineCollection({
  loader: glob({
    base: './content',
    pattern: '*/index.mdx',
    generateId: ({ entry }) => entry.split('/')[0],
  }),
  schema: z.object({ number: z.int().nonnegative(), title: z.string(), summary: z.string() }),
});

export const collections = { chapters };
