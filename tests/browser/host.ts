import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname, join, sep } from 'node:path';

export type Site = Map<string, Buffer>;

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
};

export function builtSite(): Site {
  return new Map(
    readdirSync('dist', { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(join('dist', path)).isFile())
      .map((path) => [path.replaceAll(sep, '/'), readFileSync(join('dist', path))]),
  );
}

/** The same site as a later build would leave it: every script and style sheet has a new name. */
export function nextRelease(site: Site): Site {
  const names = [...site.keys()].filter((path) => /^assets\/.*\.(js|css)$/.test(path));
  const pattern = new RegExp(
    names.map((path) => basename(path).replaceAll('.', '\\.')).join('|'),
    'g',
  );
  const renamed = (text: string) => text.replace(pattern, 'next-$&');
  return new Map(
    [...site].map(([path, content]) => [
      renamed(path),
      extname(path) in TYPES ? Buffer.from(renamed(content.toString())) : content,
    ]),
  );
}

/** A static host under a sub-path. A test may change its `site`, or make it stop answering. */
export async function startHost(site: Site, folder = '/any/depth/') {
  const server = createServer((request, response) => {
    if (host.state === 'down') return request.socket.destroy();
    if (host.state === 'silent') return;
    const path = request.url!.slice(folder.length).split('?')[0] || 'index.html';
    const content = request.url!.startsWith(folder) && host.site.get(path);
    if (!content) return response.writeHead(404).end();
    // The browser's own cache must not stand in for the service worker.
    response.setHeader('cache-control', 'no-store');
    response.setHeader('content-type', TYPES[extname(path)] ?? 'application/octet-stream');
    response.end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = {
    site,
    state: 'up' as 'up' | 'down' | 'silent',
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${folder}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  return host;
}
