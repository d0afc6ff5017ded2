// Serves the built site under a sub-path and nowhere else, so that an absolute address in it fails.
// Usage: node config/serve-dist.js http://127.0.0.1:4173/some/path/
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';

if (!existsSync('dist/index.html')) {
  console.error('There is no built site in dist. Run `npm run build` first.');
  process.exit(1);
}

const { hostname, port, pathname } = new URL(process.argv[2]);
const files = sirv('dist', { dev: true });

createServer((request, response) => {
  if (!request.url.startsWith(pathname)) return response.writeHead(404).end();
  request.url = request.url.slice(pathname.length - 1);
  files(request, response);
}).listen(Number(port), hostname);
