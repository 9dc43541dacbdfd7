import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export interface Site {
  url: string;
  close(): void;
}

/** Serves a folder on loopback as a plain static host would. Port 0 takes any free one. */
export function serveFolder(folder: string, port = 0, base = '/'): Promise<Site> {
  const files = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(base)) return void response.writeHead(404).end('Not found');
    request.url = request.url.slice(base.length - 1);
    files(request, response);
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => {
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;
      resolve({ url, close: () => server.close().closeAllConnections() });
    });
  });
}
