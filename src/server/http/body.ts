/** Reads the body of a `Request` within limits. */
import { causeOf } from '../../definition/diagnostics.js';
import { HttpError } from './problem.js';

/** How large a request's body may be. */
export interface BodyLimits {
  bytes: number;
  /** Levels of arrays and objects. */
  depth: number;
}

/** The limits that hold unless the host gives others. */
export const BODY_LIMITS: BodyLimits = { bytes: 1_000_000, depth: 64 };

/** The refusal of a request that nests too deeply. */
export const pastDepth = ({ depth }: BodyLimits): HttpError =>
  new HttpError(400, `The request is past the limit of ${depth} levels of nesting.`);

/** The refusal of a request that is too large. */
export const pastBytes = (limit: number): HttpError =>
  new HttpError(413, `The request is past the limit of ${limit.toLocaleString('en')} bytes.`);

/** Whether a media type is one that a native form posts. */
export const isFormType = (mediaType: string): boolean =>
  mediaType === 'multipart/form-data' || mediaType === 'application/x-www-form-urlencoded';

/** The request's `Content-Type` in small letters, without its parameters. */
export const mediaTypeOf = (request: Request): string =>
  (request.headers.get('content-type') ?? '').split(';')[0]!.trim().toLowerCase();

/** Stops reading as soon as the body is past `limit`, whatever length it declared. */
async function readBytes(request: Request, limit: number): Promise<Blob> {
  if (Number(request.headers.get('content-length')) > limit) throw pastBytes(limit);
  const encoding = request.headers.get('content-encoding') ?? 'identity';
  if (encoding !== 'identity') throw new HttpError(415, 'A compressed request can’t be read.');

  const reader = request.body?.getReader();
  if (!reader) return new Blob([]);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  while (true) {
    const { done, value } = await reader.read().catch((error: unknown) => {
      throw error instanceof HttpError ? error : new HttpError(400, 'The request ended before its body did.');
    });
    if (done) return new Blob(chunks);
    size += value.byteLength;
    if (size > limit) {
      reader.cancel().catch(() => undefined);
      throw pastBytes(limit);
    }
    chunks.push(value);
  }
}

/** Counts brackets outside strings, so that nothing is built from text that nests too deeply. */
function nestsDeeperThan(text: string, limit: number): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') {
      inString = !inString;
    } else if (inString) {
      // The character after a backslash can't end the string.
      if (char === '\\') at++;
    } else if (char === ']' || char === '}') {
      depth--;
    } else if (char === '[' || char === '{') {
      depth++;
      if (depth > limit) return true;
    }
  }
  return false;
}

/**
 * Reads a body of JSON, or throws an `HttpError`.
 * It insists on JSON's media type, which a page of another origin can't send unless the server allows it.
 */
export async function readJson(
  request: Request,
  limits: BodyLimits = BODY_LIMITS,
  parse: (text: string) => unknown = JSON.parse,
): Promise<unknown> {
  if (!/^application\/([\w.-]+\+)?json$/.test(mediaTypeOf(request))) {
    throw new HttpError(415, 'The request’s Content-Type must be application/json.');
  }
  const body = await readBytes(request, limits.bytes);
  const buffer = await body.arrayBuffer();
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(buffer);
    if (nestsDeeperThan(text, limits.depth)) throw pastDepth(limits);
    return parse(text);
  } catch (error) {
    throw error instanceof HttpError ? error : new HttpError(400, `The request is not JSON: ${causeOf(error)}`);
  }
}

/** Reads a multipart or URL-encoded body, or throws an `HttpError`. */
export async function readFormData(request: Request, limit = BODY_LIMITS.bytes): Promise<FormData> {
  const type = mediaTypeOf(request);
  if (!isFormType(type)) {
    throw new HttpError(
      415,
      'The request’s Content-Type must be multipart/form-data or application/x-www-form-urlencoded.',
    );
  }
  const body = new Response(await readBytes(request, limit), {
    headers: { 'content-type': request.headers.get('content-type')! },
  });
  return body.formData().catch(() => {
    throw new HttpError(400, `The request is not well-formed ${type}.`);
  });
}
