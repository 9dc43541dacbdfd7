import { builtUrl } from '../../scripts/lib/book.ts';
import { serveFolder } from '../../src/cli/static-server.ts';

/** Serves dist/ on a free port, under its base path, unless BOOK_URL names a running site. */
export default async function serveBook() {
  if (process.env.BOOK_URL) return;
  const site = await serveFolder('dist', 0, builtUrl().pathname);
  process.env.BOOK_URL = site.url;
  return () => site.close();
}
