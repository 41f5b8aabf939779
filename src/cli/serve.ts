import { once } from 'node:events';
import { watchFile } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { causeOf } from '../definition/diagnostics.js';
import type { FormOptions } from '../server/form.js';
import { write } from './output.js';
import { PREVIEW_SCRIPT, PREVIEW_STYLES, previewPage } from './preview-page.js';
import { lineOf, nameOf, Source } from './source.js';
import { UsageError } from './usage.js';

const POLICY = "default-src 'self'; img-src * data: blob:; frame-src *";

/** Runs until it is stopped. `dist` is the folder of the bundle. */
export async function serve(path: string, options: FormOptions, port: number, dist: URL): Promise<number> {
  const pages = new Set<ServerResponse>();
  let metadata: unknown;
  let event = '';

  async function load(): Promise<void> {
    const source = await Source.read(path);
    if (await source.compile(options)) metadata = source.data;
    const findings = await source.locate();
    process.stderr.write(findings.map(lineOf).join(''));
    event = `data: ${JSON.stringify({ findings, metadata, format: options.format, context: options.context })}\n\n`;
    for (const page of pages) page.write(event);
  }

  async function answer(
    { url = '', headers: { host = '' } }: IncomingMessage,
    response: ServerResponse,
  ): Promise<unknown> {
    const head = (status: number, type: string): ServerResponse =>
      response.writeHead(status, {
        'content-type': `${type}; charset=utf-8`,
        'cache-control': 'no-store',
        'content-security-policy': POLICY,
      });
    const [address = ''] = url.split('?');
    // Another site may point a name of its own at this machine.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host)) return head(403, 'text/plain').end('Forbidden');
    if (address === '/') return head(200, 'text/html').end(previewPage(basename(nameOf(path)), options.lang));
    if (address === '/preview.js') return head(200, 'text/javascript').end(PREVIEW_SCRIPT);
    if (address === '/preview.css') return head(200, 'text/css').end(PREVIEW_STYLES);
    if (address === '/events') {
      pages.add(response.on('close', () => pages.delete(response)));
      return head(200, 'text/event-stream').write(event);
    }
    const file = /^\/dist\/((?:[\w-]+\/)?[\w-]+\.js)$/.exec(address)?.[1];
    const script = file && (await readFile(new URL(file, dist)).catch(() => undefined));
    return script ? head(200, 'text/javascript').end(script) : head(404, 'text/plain').end('Not found');
  }

  await load();
  const server = createServer((request, response) => void answer(request, response));
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(
      `Port ${port} can't be used: ${error.code === 'EADDRINUSE' ? 'it is taken' : causeOf(error)}.`,
    );
  });
  let loading = Promise.resolve();
  // By polling, which also follows an editor that saves by putting a new file in the old one's place.
  if (path !== '-')
    watchFile(
      path,
      { interval: 150 },
      () => (loading = loading.then(load).catch((error: unknown) => void process.stderr.write(`${causeOf(error)}\n`))),
    );
  await write(`Serving ${nameOf(path)} at http://127.0.0.1:${(server.address() as AddressInfo).port}/\n`);
  await once(server, 'close');
  return 0;
}
