import { serveFolder } from '../../src/cli/static-server.ts';

/** Serves dist/ on a free port, unless BOOK_URL names a running site. */
export default async function serveBook() {
  if (process.env.BOOK_URL) return;
  const site = await serveFolder('dist');
  process.env.BOOK_URL = site.url;
  return () => site.close();
}
