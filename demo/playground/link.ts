import { LIMITS } from '../../src/definition/limits.js';

/** A fragment is `form=`, this version, a dot, and the text as zlib in base64url. zlib has a checksum, so damage shows. */
const VERSION = '1';
const PREFIX = 'form=';

/** Bytes that are inflated at a time. At zlib's best ratio they give about a megabyte, so the limit is never far overshot. */
const SLICE = 1024;

const TOO_LARGE = 'The form is past the limit of 10 MB of text.';

export const isLink = (fragment: string): boolean => fragment.startsWith(PREFIX);

export async function toFragment(text: string): Promise<string> {
  const plain = new Blob([text]);
  if (plain.size > LIMITS.text) throw new RangeError(TOO_LARGE);
  const packed = await new Response(plain.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return `${PREFIX}${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Nothing where the text is past the limit. */
async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<string | undefined> {
  let offset = 0;
  const slices = new ReadableStream<BufferSource>({
    pull: (stream) =>
      offset < packed.length ? stream.enqueue(packed.subarray(offset, (offset += SLICE))) : stream.close(),
  });
  const reader = slices.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let text = '';
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > LIMITS.text) return void reader.cancel().catch(() => {});
    text += decoder.decode(next.value, { stream: true });
  }
  return text + decoder.decode();
}

/** Throws an error that says why, where the fragment holds no form. */
export async function fromFragment(fragment: string): Promise<string> {
  const [, version = VERSION, base64 = ''] = /^(\d{1,4})\.(.*)$/s.exec(fragment.slice(PREFIX.length)) ?? [];
  if (version !== VERSION)
    throw new Error(`The link is of version ${version}, and this playground reads version ${VERSION}.`);
  let text: string | undefined;
  try {
    text = await inflate(
      Uint8Array.from(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0)),
    );
  } catch (cause) {
    throw new Error('The link is damaged, or was cut short. Ask for it again, and copy the whole of it.', { cause });
  }
  if (text === undefined) throw new RangeError(TOO_LARGE);
  return text;
}
