import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';

export interface Site {
  url: string;
  close(): void;
}

/** BASE_PATH, with one slash at each end. */
export const basePath = (): string => `/${process.env.BASE_PATH ?? ''}/`.replace(/\/+/g, '/');

/** The address, with its base path, that the book in this folder was built for. */
export function builtUrl(folder: string): URL {
  const sitemap = join(folder, 'sitemap.xml');
  const text = existsSync(sitemap) ? readFileSync(sitemap, 'utf8') : '';
  return new URL(/<loc>([^<]+)/.exec(text)?.[1] ?? 'http://localhost/');
}

/** Serves a folder on loopback as a plain static host would. Port 0 takes any free one. */
export function serveFolder(folder: string, port = 0, base = '/'): Promise<Site> {
  const files = sirv(folder, { dev: true, etag: true, setHeaders: keepHashed });
  const server = createServer((request, response) => {
    const notFound = (): void => void sendNotFound(folder, response);
    if (!request.url?.startsWith(base)) return notFound();
    request.url = request.url.slice(base.length - 1);
    // A server may ignore ranges. The book needs none, and sirv throws at one that runs backwards.
    delete request.headers.range;
    files(request, response, notFound);
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => {
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;
      resolve({ url, close: () => server.close().closeAllConnections() });
    });
  });
}

/** The build names these files by their contents, so a browser need never ask for one twice. */
function keepHashed(response: ServerResponse, path: string): void {
  if (path.startsWith('/_astro/'))
    response.setHeader('Cache-Control', 'max-age=31536000,immutable');
}

async function sendNotFound(folder: string, response: ServerResponse): Promise<void> {
  const page = await readFile(join(folder, '404.html')).catch(() => 'Not found');
  response.writeHead(404, { 'Content-Type': 'text/html;charset=utf-8' }).end(page);
}
