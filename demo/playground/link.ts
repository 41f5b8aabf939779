/** Packs the text of a form into the fragment of a link, and unpacks it again. */
import { LIMITS } from '../../src/definition/limits.js';

/** A fragment is `form=`, this version, a dot, and the text as zlib in base64url. zlib's checksum shows any damage. */
const VERSION = '1';
const PREFIX = 'form=';

/** Bytes inflated at a time. They give a megabyte at most, so inflating stops soon after the limit is passed. */
const SLICE = 1024;

const TOO_LARGE = 'The form is past the limit of 10 MB of text.';

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (char) => char.charCodeAt(0));
}

/** Whether a fragment holds a form, and not the name of an example. */
export const isLink = (fragment: string): boolean => fragment.startsWith(PREFIX);

/** The fragment, without its `#`, that holds this text. Throws where the text is past the limit. */
export async function toFragment(text: string): Promise<string> {
  const plain = new Blob([text]);
  if (plain.size > LIMITS.text) throw new RangeError(TOO_LARGE);
  const packed = await new Response(plain.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  return `${PREFIX}${VERSION}.${toBase64Url(new Uint8Array(packed))}`;
}

/** Gives the text, or nothing where it is past the limit. */
async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<string | undefined> {
  let offset = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(stream) {
      if (offset < packed.length) stream.enqueue(packed.subarray(offset, offset + SLICE));
      else stream.close();
      offset += SLICE;
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let text = '';
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > LIMITS.text) {
      reader.cancel().catch(() => {});
      return undefined;
    }
    text += decoder.decode(next.value, { stream: true });
  }
  return text + decoder.decode();
}

/** The text in a fragment. Where it holds none, throws an error that says why. */
export async function fromFragment(fragment: string): Promise<string> {
  const [, version = VERSION, base64 = ''] = /^(\d{1,4})\.(.*)$/s.exec(fragment.slice(PREFIX.length)) ?? [];
  if (version !== VERSION) {
    throw new Error(`The link is of version ${version}, and this playground reads version ${VERSION}.`);
  }
  let text: string | undefined;
  try {
    text = await inflate(fromBase64Url(base64));
  } catch (cause) {
    throw new Error('The link is damaged, or was cut short. Ask for it again, and copy the whole of it.', { cause });
  }
  if (text === undefined) throw new RangeError(TOO_LARGE);
  return text;
}
