/** Recognises JSON Lines, and cuts a stream into its lines without holding the whole of it. */
import { LIMITS } from '../definition/limits.js';
import { encodingOf } from '../formats/decode.js';

const NEWLINE = 0x0a;

/** UTF-16 as UTF-8, in which a line can be cut at a byte. Anything else passes as it is. */
async function* withoutUtf16(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let encoding: string | undefined;
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of chunks) {
    encoding ??= encodingOf(chunk);
    if (encoding !== 'utf-8') decoder ??= new TextDecoder(encoding);
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
}

/** The bytes of each line. A line that is longer than the limit is not kept, and comes as `undefined`. */
export async function* linesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer | undefined> {
  let parts: Buffer[] = [];
  let size = 0;

  function add(part: Buffer): void {
    size += part.length;
    if (size <= LIMITS.text) parts.push(part);
  }

  function take(): Buffer | undefined {
    const line = size > LIMITS.text ? undefined : Buffer.concat(parts);
    parts = [];
    size = 0;
    return line;
  }

  for await (const chunk of withoutUtf16(chunks)) {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      add(chunk.subarray(start, end));
      yield take();
      start = end + 1;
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

/** The first line that is not blank, once another such line has begun after it. */
function firstOfSeveralLines(head: Buffer): string | undefined {
  const text = new TextDecoder(encodingOf(head)).decode(head);
  return /^\s*(\S.*)\r?\n\s*\S/.exec(text)?.[1];
}

/**
 * Tells JSON Lines by a first line that is a whole value, with more after it.
 * The `chunks` that it gives are the whole stream again, with the part that it has read.
 */
export async function sniff(
  chunks: AsyncGenerator<Buffer>,
): Promise<{ isLines: boolean; chunks: AsyncGenerator<Buffer> }> {
  let head = Buffer.alloc(0);
  let firstLine: string | undefined;
  while (firstLine === undefined && head.length < LIMITS.text) {
    const next = await chunks.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
    firstLine = firstOfSeveralLines(head);
  }

  async function* fromTheStart(): AsyncGenerator<Buffer> {
    if (head.length) yield head;
    yield* chunks;
  }
  return { isLines: firstLine !== undefined && isJson(firstLine), chunks: fromTheStart() };
}
