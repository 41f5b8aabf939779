/** Reads the reply to the request for an element's `src`. */
import { causeOf, type Report } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { LoadError } from '../definition/load-chunk.js';
import { decode } from '../formats/decode.js';
import { isYaml, parseFile } from '../formats/file.js';

/** The body's bytes. It is given up as soon as it passes the limit. */
async function bytesOf({ body }: Response, fail: (cause: unknown) => never): Promise<Uint8Array> {
  const reader = body?.getReader();
  const parts: BlobPart[] = [];
  let size = 0;
  while (reader) {
    const { value: part } = await reader.read().catch(fail);
    if (!part) break;
    size += part.length;
    enforce('text', size);
    parts.push(part);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

/** The JSON text of a reply, or the data of one in YAML. A failed request throws a `LoadError`. */
export async function readReply(address: string, request: Promise<Response>, report: Report): Promise<unknown> {
  const fail = (cause: unknown): never => {
    throw new LoadError(`"${address}" could not be loaded: ${causeOf(cause)}.`);
  };
  // While the reply is on its way, so that recognising its format costs no further round.
  import('../formats/foreign.js').catch(() => {});
  const response = await request.catch(fail);
  if (!response.ok) fail(`the server answered ${response.status}`);
  const mediaType = response.headers.get('content-type') ?? '';
  const charset = /charset="?([\w-]+)/i.exec(mediaType)?.[1];
  const text = decode(await bytesOf(response, fail), report, charset);
  // Either of these can say that it is YAML.
  const name = `${address} ${mediaType}`;
  return isYaml(text, name) ? ((await parseFile(text, report, name)) ?? '') : text;
}
