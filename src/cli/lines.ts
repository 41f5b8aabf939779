import { LIMITS } from '../definition/limits.js';
import { encodingOf } from '../formats/decode.js';

const NEWLINE = 0x0a;

/** UTF-16 as UTF-8, in which a line can be cut at a byte. Anything else passes as it is. */
async function* narrowed(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let decoder: InstanceType<typeof TextDecoder> | null | undefined;
  for await (const chunk of chunks) {
    if (decoder === undefined) decoder = encodingOf(chunk) === 'utf-8' ? null : new TextDecoder(encodingOf(chunk));
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
}

/** The bytes of each line. One past the limit is `undefined`, and is not held. */
export async function* linesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer | undefined> {
  let parts: Buffer[] = [];
  let size = 0;
  const add = (part: Buffer): unknown => (size += part.length) <= LIMITS.text && parts.push(part);
  const take = (): Buffer | undefined => {
    const line = size > LIMITS.text ? undefined : Buffer.concat(parts);
    [parts, size] = [[], 0];
    return line;
  };
  for await (const chunk of narrowed(chunks)) {
    let start = 0;
    for (let end; (end = chunk.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
      add(chunk.subarray(start, end));
      yield take();
    }
    add(chunk.subarray(start));
  }
  if (size) yield take();
}

function isJson(line: string): boolean {
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}

/** Tells JSON Lines by a first line that is a whole value, with more after it. Gives back all that it has read. */
export async function sniff(
  chunks: AsyncGenerator<Buffer>,
): Promise<{ isLines: boolean; chunks: AsyncGenerator<Buffer> }> {
  const read: Buffer[] = [];
  let first: string | undefined;
  for (
    let size = 0, next;
    first === undefined && size < LIMITS.text && !(next = await chunks.next()).done;
    size += next.value.length
  ) {
    read.push(next.value);
    const head = Buffer.concat(read);
    first = /^\s*(\S.*)\r?\n\s*\S/.exec(new TextDecoder(encodingOf(head)).decode(head))?.[1];
  }
  async function* again(): AsyncGenerator<Buffer> {
    if (read.length) yield Buffer.concat(read);
    yield* chunks;
  }
  return { isLines: first !== undefined && isJson(first), chunks: again() };
}
