/** Makes a standard `Request` of a request from `node:http` or Express. */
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

/** The methods for which a `Request` can't be made. */
const FORBIDDEN_METHODS = ['TRACE', 'TRACK', 'CONNECT'];

/** A segment of a path that is `.` or `..`, also in escapes. */
const DOT_SEGMENT = /^[^?]*\/(\.|%2e){1,2}([/?#]|$)/i;

/** Touches the request only when it is read, so that one which is passed on still has its body. */
function streamOf(request: NodeRequest): ReadableStream<Uint8Array> {
  let state: 'unread' | 'reading' | 'over' = 'unread';

  function startReading(controller: ReadableStreamDefaultController<Uint8Array>): void {
    function finish(): void {
      if (state === 'reading') controller.close();
      state = 'over';
    }

    function breakOff(): void {
      if (state === 'reading') controller.error(new Error('The connection was closed.'));
      state = 'over';
    }

    state = 'reading';
    if (request.destroyed) return breakOff();
    request.on('end', finish);
    request.on('error', breakOff);
    request.on('close', breakOff);
    request.on('data', (chunk) => {
      if (state !== 'reading') return;
      request.pause();
      controller.enqueue(chunk);
    });
    request.resume();
  }

  return new ReadableStream(
    {
      pull(controller) {
        if (state === 'unread') startReading(controller);
        else request.resume();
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

/** A parsed form post as entries again, with names such as `lines[0][qty]`. */
function entriesOf(value: unknown, name: string): [string, string][] {
  if (!isComposite(value)) return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, inner]) => {
    if (!name) return entriesOf(inner, key);
    const isRepeated = isList(value) && !isComposite(inner);
    return entriesOf(inner, isRepeated ? name : `${name}[${key}]`);
  });
}

/** A body that a middleware has parsed, spelled out again, so that the handler's own limits hold for it too. */
function respell(body: unknown, type: string): BodyInit {
  if (body instanceof Uint8Array) return new Uint8Array(body);
  if (typeof body === 'string') return body;
  if (body === undefined || /^multipart\//i.test(type)) {
    throw new Error('A middleware has used up the request’s body. Mount the handler before it.');
  }
  try {
    return /urlencoded/i.test(type) ? new URLSearchParams(entriesOf(body, '')).toString() : JSON.stringify(body);
  } catch {
    throw new HttpError(400, 'The request is nested too deeply.');
  }
}

function addressOf({ originalUrl, url = '/', headers, protocol, socket }: NodeRequest): URL {
  const target = originalUrl ?? url;
  const host = String(headers.host ?? headers[':authority'] ?? 'localhost');
  const isSecure = protocol === 'https' || (socket && 'encrypted' in socket);
  const address = `${isSecure ? 'https' : 'http'}://${host}${target}`;
  // A URL resolves `..` and `\`, and a router doesn't. Such a path would get round a middleware that guards its target.
  const [path = ''] = target.split('?');
  const isPlainPath = path.startsWith('/') && !path.includes('\\') && !DOT_SEGMENT.test(target);
  const isPlainHost = /^[^/\\?#@]+$/.test(host);
  if (!isPlainPath || !isPlainHost || !URL.canParse(address)) {
    throw new HttpError(400, 'The request’s address is malformed.');
  }
  return new URL(address);
}

function headersOf(request: NodeRequest): Headers {
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(request.headers)) {
    // HTTP/2 gives the method and the address as headers too.
    if (name.startsWith(':')) continue;
    for (const value of [values].flat()) headers.append(name, value);
  }
  return headers;
}

/** The same request as a `Request`. Throws an `HttpError` for a method or an address that can't be served. */
export function toRequest(request: NodeRequest, signal: AbortSignal): Request {
  const { method = 'GET' } = request;
  if (FORBIDDEN_METHODS.includes(method)) throw new HttpError(405, `${method} is not served.`);
  const headers = headersOf(request);
  const hasBody = method !== 'GET' && method !== 'HEAD';
  let body: BodyInit | undefined;
  if (hasBody && request.readableEnded) {
    body = respell(request.body, headers.get('content-type') ?? '');
    // These were true of the body as it was sent.
    headers.delete('content-length');
    headers.delete('content-encoding');
  } else if (hasBody) {
    body = streamOf(request);
  }
  const converted = new Request(addressOf(request), { method, headers, body, signal, duplex: 'half' } as RequestInit);
  if (request.baseUrl) mounts.set(converted, request.baseUrl);
  return converted;
}
