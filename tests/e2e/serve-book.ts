import { builtUrl, serveFolder } from '../../src/cli/static-server.ts';

/** Serves dist/ on a free port, under its base path, unless BOOK_URL names a running site. */
export default async function serveBook() {
  if (process.env.BOOK_URL) return;
  const site = await serveFolder('dist', 0, builtUrl('dist').pathname);
  process.env.BOOK_URL = site.url;
  return () => site.close();
}
