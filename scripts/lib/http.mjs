// A small HTTP server on the loopback address, for the demo, the tests and the benchmarks.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

export function sendText(response, status, text) {
  response.writeHead(status, { 'content-type': TYPES['.txt'] }).end(text);
}

/** Answers with the file at a percent-encoded `path` inside `folder`. Anything else, or outside it, is a 404. */
export async function sendFile(response, folder, path) {
  try {
    const file = join(resolve(folder), decodeURIComponent(path).replace(/(^|\/)$/, '/index.html'));
    if (!file.startsWith(resolve(folder) + sep)) return sendText(response, 404, 'Not found');
    const body = await readFile(file);
    response
      .writeHead(200, {
        'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
        'cache-control': 'no-cache',
      })
      .end(body);
  } catch (error) {
    // A relative address, so that no request can turn this into a redirect to another host.
    if (error.code === 'EISDIR') response.writeHead(302, { location: `./${path.split('/').at(-1)}/` }).end();
    else sendText(response, 404, 'Not found');
  }
}

/** Serves `handler(request, response, pathname)` on the loopback address. Port 0 is any free one. */
export async function serve(handler, port = 0) {
  const server = createServer(async (request, response) => {
    const address = `http://127.0.0.1${request.url}`;
    if (!request.url.startsWith('/') || !URL.canParse(address)) return sendText(response, 400, 'Bad request');
    try {
      await handler(request, response, new URL(address).pathname);
    } catch (error) {
      console.error(error);
      if (response.headersSent) response.destroy();
      else sendText(response, 500, 'Server error');
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    port: server.address().port,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
