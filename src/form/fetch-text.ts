import { causeOf, type Report } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { LoadError } from '../definition/load-chunk.js';
import { decode } from '../formats/decode.js';
import { isYaml, parseFile } from '../formats/file.js';

/** The JSON text of a reply, or the data of one in YAML. It is given up as soon as it passes the limit. A failed request throws a `LoadError`. */
export async function textOf(address: string, request: Promise<Response>, report: Report): Promise<unknown> {
  const fail = (cause: unknown): never => {
    throw new LoadError(`"${address}" could not be loaded: ${causeOf(cause)}.`);
  };
  const response = await request.catch(fail);
  if (!response.ok) fail(`the server answered ${response.status}`);
  const reader = response.body?.getReader();
  const parts: BlobPart[] = [];
  for (let size = 0, part; reader && (part = (await reader.read().catch(fail)).value); parts.push(part))
    enforce('text', (size += part.length));
  const type = response.headers.get('content-type') ?? '';
  const text = decode(
    new Uint8Array(await new Blob(parts).arrayBuffer()),
    report,
    /charset="?([\w-]+)/i.exec(type)?.[1],
  );
  const name = `${address} ${type}`;
  return isYaml(text, name) ? ((await parseFile(text, report, name)) ?? '') : text;
}
