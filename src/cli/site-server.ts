import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { PolytrieError } from '../errors.js';
import type { Site } from './site.js';

const LOOPBACK = '127.0.0.1';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

const HEADERS = {
  'cache-control': 'no-store',
  // A worker obeys this header, and not the page's own policy.
  'content-security-policy': "default-src 'self'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

/** Serves the site from memory on loopback, and gives its address. No request reaches the disk. */
export async function serveSite(site: Site, wantedPort: number): Promise<string> {
  const server = createServer(({ method, url = '', headers }, response) => {
    const send = (status: number, body: string, type = 'text/plain'): void => {
      response
        .writeHead(status, { ...HEADERS, 'content-type': `${type}; charset=utf-8` })
        .end(body);
    };
    const path = url.split('?')[0].slice(1) || 'index.html';
    const body = site.get(path);
    // Another site could point its own name at this address, and would then be allowed to read.
    const [, port = '80'] = /^(?:127\.0\.0\.1|localhost)(?::(\d+))?$/i.exec(headers.host ?? '') ?? [
      '',
      '',
    ];
    if (port !== `${ownPort()}`) send(403, 'Use the address that polytrie printed.');
    else if (method !== 'GET' && method !== 'HEAD') send(405, 'Only GET is allowed.');
    else if (body === undefined) send(404, 'There is no such file.');
    else send(200, body, TYPES[extname(path)]);
  });
  const ownPort = (): number => (server.address() as AddressInfo).port;
  try {
    await once(server.listen(wantedPort, LOOPBACK), 'listening');
  } catch (cause) {
    throw new PolytrieError(
      'INVALID_OPTION',
      `Port ${wantedPort} cannot be used: ${(cause as Error).message}. Leave out --port to get a free one.`,
      { cause },
    );
  }
  return `http://${LOOPBACK}:${ownPort()}/`;
}
