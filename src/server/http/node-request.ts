import { isComposite, isList } from '../../definition/data.js';
import { HttpError } from './problem.js';
import { mounts } from './routing.js';

/** As much of `node:http`'s request, and of what Express adds to it, as the adapter needs. */
export interface NodeRequest {
  method?: string;
  url?: string;
  headers: Record<string, string | string[] | undefined>;
  socket?: object;
  readableEnded?: boolean;
  destroyed?: boolean;
  originalUrl?: string;
  baseUrl?: string;
  protocol?: string;
  body?: unknown;
  on(event: 'data', listener: (chunk: Uint8Array) => void): unknown;
  on(event: 'end' | 'close' | 'error', listener: () => void): unknown;
  pause(): unknown;
  resume(): unknown;
}

/** Touches the request only when it is read, so that one which is passed on still has its body. */
function streamOf(request: NodeRequest): ReadableStream<Uint8Array> {
  let state: 'unread' | 'reading' | 'over' = 'unread';
  return new ReadableStream(
    {
      pull(controller) {
        if (state === 'unread') {
          state = 'reading';
          const finish = (how: () => void) => (): void => {
            if (state === 'reading') how();
            state = 'over';
          };
          const breakOff = finish(() => controller.error(new Error('The connection was closed.')));
          if (request.destroyed) return breakOff();
          request.on(
            'end',
            finish(() => controller.close()),
          );
          request.on('error', breakOff);
          request.on('close', breakOff);
          request.on('data', (chunk) => {
            if (state !== 'reading') return;
            request.pause();
            controller.enqueue(chunk);
          });
        }
        request.resume();
      },
      // The rest is read and dropped: a client that is cut off while it sends would never see the refusal.
      cancel() {
        state = 'over';
        request.resume();
      },
    },
    { highWaterMark: 0 },
  );
}

function entriesOf(value: unknown, name: string): [string, string][] {
  if (!isComposite(value)) return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, inner]) =>
    entriesOf(inner, !name ? key : isList(value) && !isComposite(inner) ? name : `${name}[${key}]`),
  );
}

/** A body that a middleware has parsed, spelled out again, so that the handler's own limits hold for it too. */
function respell(body: unknown, type: string): BodyInit {
  if (body instanceof Uint8Array) return new Uint8Array(body);
  if (typeof body === 'string') return body;
  if (body === undefined || /^multipart\//i.test(type))
    throw new Error('A middleware has used up the request’s body. Mount the handler before it.');
  try {
    return /urlencoded/i.test(type) ? new URLSearchParams(entriesOf(body, '')).toString() : JSON.stringify(body);
  } catch {
    throw new HttpError(400, 'The request is nested too deeply.');
  }
}

function addressOf({ originalUrl, url = '/', headers, protocol, socket }: NodeRequest): URL {
  const target = originalUrl ?? url;
  const host = String(headers.host ?? headers[':authority'] ?? 'localhost');
  const address = `${protocol === 'https' || (socket && 'encrypted' in socket) ? 'https' : 'http'}://${host}${target}`;
  // A URL resolves `..` and `\`, and a router doesn't: such a path would get round the middleware that guards its target.
  const isPlain = /^\/[^\\]*$/.test(target.split('?')[0]!) && !/^[^?]*\/(\.|%2e){1,2}([/?#]|$)/i.test(target);
  if (!isPlain || !/^[^/\\?#@]+$/.test(host) || !URL.canParse(address))
    throw new HttpError(400, 'The request’s address is malformed.');
  return new URL(address);
}

export function toRequest(request: NodeRequest, signal: AbortSignal): Request {
  const { method = 'GET' } = request;
  if (/^(TRACE|TRACK|CONNECT)$/.test(method)) throw new HttpError(405, `${method} is not served.`);
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(request.headers)) {
    if (!name.startsWith(':')) for (const value of [values].flat()) headers.append(name, value);
  }
  let body: BodyInit | undefined;
  if (method !== 'GET' && method !== 'HEAD') {
    body = request.readableEnded ? respell(request.body, headers.get('content-type') ?? '') : streamOf(request);
    if (request.readableEnded) for (const name of ['content-length', 'content-encoding']) headers.delete(name);
  }
  const made = new Request(addressOf(request), { method, headers, body, signal, duplex: 'half' } as RequestInit);
  if (request.baseUrl) mounts.set(made, request.baseUrl);
  return made;
}
