/** `dynamic-form serve`: shows a form file on this machine, and updates the page whenever the file changes. */
import { once } from 'node:events';
import { watchFile } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { causeOf } from '../definition/diagnostics.js';
import type { FormOptions } from '../server/form.js';
import { write } from './output.js';
import { PREVIEW_SCRIPT, PREVIEW_STYLES, previewPage } from './preview-page.js';
import { lineOf, nameOf, SourceFile } from './source-file.js';
import { EXIT, STDIN, UsageError } from './usage.js';

const POLICY = "default-src 'self'; img-src * data: blob:; frame-src *";
const POLL_INTERVAL_MS = 150;
const LOCAL_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;
/** A script of the bundle, at most one folder deep. No other file can be named. */
const BUNDLE_PATH = /^\/dist\/((?:[\w-]+\/)?[\w-]+\.js)$/;

function begin(response: ServerResponse, status: number, type: string): ServerResponse {
  return response.writeHead(status, {
    'content-type': `${type}; charset=utf-8`,
    'cache-control': 'no-store',
    'content-security-policy': POLICY,
  });
}

/** The form file as it was last read, and the open pages that follow it through server-sent events. */
class ServedFile {
  readonly #pages = new Set<ServerResponse>();
  /** The last metadata that made a form. */
  #metadata: unknown;
  #event = '';

  constructor(
    readonly path: string,
    readonly options: FormOptions,
  ) {}

  /** Reads the file, prints its findings, and sends both to each page. */
  async load(): Promise<void> {
    const source = await SourceFile.read(this.path);
    if (await source.compile(this.options)) this.#metadata = source.data;
    const findings = await source.locate();
    process.stderr.write(findings.map(lineOf).join(''));
    const { format, context } = this.options;
    this.#event = `data: ${JSON.stringify({ findings, metadata: this.#metadata, format, context })}\n\n`;
    for (const page of this.#pages) page.write(this.#event);
  }

  /** Loads the file after each change, one load at a time. */
  watch(): void {
    let loading = Promise.resolve();
    // Polling also follows an editor that saves by putting a new file in the old one's place.
    watchFile(this.path, { interval: POLL_INTERVAL_MS }, () => {
      loading = loading
        .then(() => this.load())
        .catch((error: unknown) => {
          process.stderr.write(`${causeOf(error)}\n`);
        });
    });
  }

  addPage(response: ServerResponse): ServerResponse {
    this.#pages.add(response);
    response.on('close', () => this.#pages.delete(response));
    begin(response, 200, 'text/event-stream').write(this.#event);
    return response;
  }
}

async function readScript(address: string, dist: URL): Promise<Buffer | undefined> {
  const name = BUNDLE_PATH.exec(address)?.[1];
  return name ? readFile(new URL(name, dist)).catch(() => undefined) : undefined;
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  file: ServedFile,
  dist: URL,
): Promise<ServerResponse> {
  // Another site may point a name of its own at this machine.
  if (!LOCAL_HOST.test(request.headers.host ?? '')) return begin(response, 403, 'text/plain').end('Forbidden');
  const [address = ''] = (request.url ?? '').split('?');
  switch (address) {
    case '/':
      return begin(response, 200, 'text/html').end(previewPage(basename(nameOf(file.path)), file.options.lang));
    case '/preview.js':
      return begin(response, 200, 'text/javascript').end(PREVIEW_SCRIPT);
    case '/preview.css':
      return begin(response, 200, 'text/css').end(PREVIEW_STYLES);
    case '/events':
      return file.addPage(response);
  }
  const script = await readScript(address, dist);
  if (!script) return begin(response, 404, 'text/plain').end('Not found');
  return begin(response, 200, 'text/javascript').end(script);
}

/** Gives the port that is used, which the system picks for 0. */
async function listen(server: Server, port: number): Promise<number> {
  server.listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'it is taken' : causeOf(error);
    throw new UsageError(`Port ${port} can't be used: ${cause}.`);
  }
  return (server.address() as AddressInfo).port;
}

/** Serves the file until the process is stopped. `dist` is the folder of the bundle. */
export async function serve(path: string, options: FormOptions, port: number, dist: URL): Promise<number> {
  const file = new ServedFile(path, options);
  await file.load();
  const server = createServer((request, response) => void answer(request, response, file, dist));
  const usedPort = await listen(server, port);
  if (path !== STDIN) file.watch();
  await write(`Serving ${nameOf(path)} at http://127.0.0.1:${usedPort}/\n`);
  await once(server, 'close');
  return EXIT.success;
}
