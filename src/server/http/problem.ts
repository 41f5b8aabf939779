/** Errors that are meant for a client, and the responses that carry them. */

/** A refused answer. `pointer` is a JSON Pointer into the value, and `''` is the whole of it. */
export interface FieldProblem {
  pointer: string;
  detail: string;
}

/** A failure whose message is meant for the client. That of any other error stays on the server. */
export class HttpError extends Error {
  override name = 'HttpError';

  constructor(
    readonly status: number,
    message: string,
    readonly errors?: readonly FieldProblem[],
  ) {
    super(message);
  }
}

const TITLES: Record<number, string> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  409: 'Conflict',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  500: 'Internal Server Error',
};

/** All that a client is told about an error of the server's own. */
export const SERVER_FAULT = 'Something went wrong on the server. Try again.';

/** A response of JSON, which is never cached and never taken for another type. */
export const json = (value: unknown, status = 200, type = 'application/json'): Response =>
  new Response(JSON.stringify(value), {
    status,
    headers: { 'content-type': type, 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' },
  });

/** A response in the shape of RFC 9457. `more` adds members to it. */
export const problem = ({ status, message, errors }: HttpError, more?: Record<string, unknown>): Response =>
  json({ status, title: TITLES[status], detail: message, errors, ...more }, status, 'application/problem+json');
