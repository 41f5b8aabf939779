import { causeOf } from '../../definition/diagnostics.js';
import { HttpError } from './problem.js';

export interface BodyLimits {
  bytes: number;
  /** Levels of arrays and objects. */
  depth: number;
}

export const BODY_LIMITS: BodyLimits = { bytes: 1_000_000, depth: 64 };

export const mediaTypeOf = (request: Request): string =>
  (request.headers.get('content-type') ?? '').split(';')[0]!.trim().toLowerCase();

/** Stops reading as soon as the body is past `limit`, whatever length it declared. */
async function readBytes(request: Request, limit: number): Promise<Blob> {
  const tooLarge = (): HttpError =>
    new HttpError(413, `The request is past the limit of ${limit.toLocaleString('en')} bytes.`);
  if (Number(request.headers.get('content-length')) > limit) throw tooLarge();
  const encoding = request.headers.get('content-encoding') ?? 'identity';
  if (encoding !== 'identity') throw new HttpError(415, 'A compressed request can’t be read.');

  const reader = request.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; reader;) {
    const { done, value } = await reader.read().catch((error: unknown) => {
      throw error instanceof HttpError ? error : new HttpError(400, 'The request ended before its body did.');
    });
    if (done) break;
    size += value.byteLength;
    if (size > limit) {
      reader.cancel().catch(() => undefined);
      throw tooLarge();
    }
    chunks.push(value);
  }
  return new Blob(chunks);
}

/** Counts brackets outside strings, so that nothing is built from text that nests too deeply. */
function nestsDeeperThan(text: string, limit: number): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') inString = !inString;
    else if (inString) at += char === '\\' ? 1 : 0;
    else if (char === ']' || char === '}') depth--;
    else if ((char === '[' || char === '{') && ++depth > limit) return true;
  }
  return false;
}

/** Insists on the media type, which a page of another origin can't send without the server's leave. */
export async function readJson(request: Request, { bytes, depth }: BodyLimits = BODY_LIMITS): Promise<unknown> {
  if (!/^application\/([\w.-]+\+)?json$/.test(mediaTypeOf(request)))
    throw new HttpError(415, 'The request’s Content-Type must be application/json.');
  const buffer = await (await readBytes(request, bytes)).arrayBuffer();
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(buffer);
    if (nestsDeeperThan(text, depth))
      throw new HttpError(400, `The request is past the limit of ${depth} levels of nesting.`);
    return JSON.parse(text);
  } catch (error) {
    throw error instanceof HttpError ? error : new HttpError(400, `The request is not JSON: ${causeOf(error)}`);
  }
}

/** Reads a multipart or URL-encoded body. */
export async function readFormData(request: Request, limit = BODY_LIMITS.bytes): Promise<FormData> {
  const type = mediaTypeOf(request);
  if (type !== 'multipart/form-data' && type !== 'application/x-www-form-urlencoded') {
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
