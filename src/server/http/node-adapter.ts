/** Serves a handler of `Request` and `Response` from `node:http` or Express, without importing either. */
import { toRequest, type NodeRequest } from './node-request.js';
import { HttpError, problem, SERVER_FAULT } from './problem.js';
import { passed, type Handler } from './routing.js';

/** As much of `node:http`'s response as the adapter needs. */
export interface NodeResponse {
  statusCode: number;
  headersSent: boolean;
  writableEnded: boolean;
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | string[]): unknown;
  write(chunk: Uint8Array): boolean;
  end(): unknown;
  destroy(): unknown;
  on(event: 'close' | 'drain', listener: () => void): unknown;
}

/** A listener for `node:http`, which is also a middleware for Express. */
export type NodeHandler = (
  request: NodeRequest,
  response: NodeResponse,
  next?: (error?: unknown) => void,
) => Promise<void>;

function sendHead(answer: Response, response: NodeResponse): void {
  response.statusCode = answer.status;
  answer.headers.forEach((value, name) => {
    if (name !== 'set-cookie') response.setHeader(name, value);
  });
  // Each cookie needs a header of its own, and a middleware may have set some already.
  const cookies = answer.headers.getSetCookie();
  if (cookies.length) {
    const earlier = response.getHeader('set-cookie') ?? [];
    response.setHeader('set-cookie', [earlier, cookies].flat().map(String));
  }
}

/** Writes the body as fast as the client takes it, and stops when the client is `gone`. */
async function send(answer: Response, response: NodeResponse, gone: AbortSignal): Promise<void> {
  sendHead(answer, response);
  const reader = answer.body?.getReader();
  let resume: (() => void) | undefined;

  function stop(): void {
    reader?.cancel().catch(() => undefined);
    resume?.();
  }

  response.on('drain', () => resume?.());
  if (gone.aborted) stop();
  else gone.addEventListener('abort', stop);

  while (true) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) break;
    const hasRoom = response.write(chunk);
    if (!hasRoom && !gone.aborted) {
      await new Promise<void>((resolve) => {
        resume = resolve;
      });
    }
  }
  response.end();
}

/**
 * Makes a listener for `node:http` of a handler.
 * In Express it is a middleware, which passes on the paths that are not the handler's.
 */
export function toNodeHandler(handler: Handler): NodeHandler {
  return async (request, response, next) => {
    const connection = new AbortController();
    response.on('close', () => {
      if (!response.writableEnded) connection.abort();
    });
    try {
      const answer = await handler(toRequest(request, connection.signal));
      if (next && passed.has(answer)) return next();
      await send(answer, response, connection.signal);
    } catch (error) {
      // Not handed to `next`: outside production, Express would send the stack trace.
      if (!(error instanceof HttpError)) console.error(error);
      const refusal = error instanceof HttpError ? error : new HttpError(500, SERVER_FAULT);
      if (response.headersSent) response.destroy();
      else await send(problem(refusal), response, connection.signal);
    }
  };
}
