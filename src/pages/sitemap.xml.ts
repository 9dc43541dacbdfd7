import type { APIRoute } from 'astro';
import { chaptersInOrder } from '../book/chapters.ts';
import { chaptersWithPrograms } from '../book/programs/programs.ts';
import { siteUrl } from '../site/urls.ts';

export const GET: APIRoute = async ({ site }) => {
  const chapters = (await chaptersInOrder()).map(({ id }) => `${id}/`);
  const examples = chaptersWithPrograms().map((chapter) => `examples/${chapter}/`);
  const urls = ['', ...chapters, ...examples, 'glossary/', 'sandbox/'].map(
    (path) => `  <url><loc>${new URL(siteUrl(path), site)}</loc></url>\n`,
  );
  const namespace = 'http://www.sitemaps.org/schemas/sitemap/0.9';
  return new Response(
    `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="${namespace}">\n${urls.join('')}</urlset>\n`,
  );
};
