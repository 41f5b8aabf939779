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

export type NodeHandler = (
  request: NodeRequest,
  response: NodeResponse,
  next?: (error?: unknown) => void,
) => Promise<void>;

async function send(answer: Response, response: NodeResponse, gone: AbortSignal): Promise<void> {
  response.statusCode = answer.status;
  answer.headers.forEach((value, name) => name === 'set-cookie' || response.setHeader(name, value));
  const cookies = answer.headers.getSetCookie();
  if (cookies.length)
    response.setHeader('set-cookie', [response.getHeader('set-cookie') ?? [], cookies].flat().map(String));

  const reader = answer.body?.getReader();
  let wake = (): void => undefined;
  const stop = (): void => {
    reader?.cancel().catch(() => undefined);
    wake();
  };
  response.on('drain', () => wake());
  if (gone.aborted) stop();
  else gone.addEventListener('abort', stop);
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    if (!response.write(chunk) && !gone.aborted) await new Promise<void>((resolve) => (wake = resolve));
  }
  response.end();
}

/** Makes a listener for `node:http` of a handler. In Express it is a middleware, which passes on the paths that are not the handler's. */
export function toNodeHandler(handler: Handler): NodeHandler {
  return async (request, response, next) => {
    const connection = new AbortController();
    response.on('close', () => response.writableEnded || connection.abort());
    try {
      const answer = await handler(toRequest(request, connection.signal));
      if (next && passed.has(answer)) return next();
      await send(answer, response, connection.signal);
    } catch (error) {
      // Not handed to `next`: outside production, Express would send the stack trace.
      if (!(error instanceof HttpError)) console.error(error);
      if (response.headersSent) response.destroy();
      else
        await send(
          problem(error instanceof HttpError ? error : new HttpError(500, SERVER_FAULT)),
          response,
          connection.signal,
        );
    }
  };
}
