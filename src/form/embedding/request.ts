/** Encodes a form's value and sends it. */
import { safeAddress } from '../../definition/address.js';
import { isFileEntry, toEntries, toFormData, toJson, type Entry } from '../../definition/entries.js';
import type { Exchange } from './receipt.js';

/** The element's properties of these names, and the value to send. */
export interface PostRequest {
  action: string;
  method?: string;
  enctype?: string;
  headers: Record<string, string>;
  value: unknown;
}

interface EncodedPost {
  url: string;
  /** Unset where the browser knows it from the body. */
  contentType?: string;
  body?: XMLHttpRequestBodyInit;
}

/** A post that shows no sign of life for this long has failed. */
const PATIENCE_MS = 60_000;
const ACCEPT = 'application/json, application/problem+json, */*;q=0.1';

/** A file is its name, as in a native form. */
const toQuery = (entries: Entry[]): URLSearchParams =>
  new URLSearchParams(entries.map(([name, part]) => [name, typeof part === 'string' ? part : (part as File).name]));

function encode({ action, method = 'post', enctype = '', value }: PostRequest): EncodedPost {
  const entries = toEntries(value);
  if (['get', 'head'].includes(method?.toLowerCase())) {
    const [address = ''] = action.split('#');
    return { url: `${address}${address.includes('?') ? '&' : '?'}${toQuery(entries)}` };
  }
  // No other encoding can carry a file.
  if (/multipart/i.test(enctype) || entries.some(isFileEntry)) return { url: action, body: toFormData(entries) };
  if (/urlencoded/i.test(enctype)) return { url: action, body: toQuery(entries) };
  return { url: action, contentType: /json/i.test(enctype) ? enctype : 'application/json', body: toJson(value) };
}

function open(post: PostRequest, { url, contentType }: EncodedPost): XMLHttpRequest {
  if (!safeAddress(url)) throw new TypeError(`"${post.action}" is not an http or https address`);
  const request = new XMLHttpRequest();
  const headers = new Headers({ accept: ACCEPT });
  if (contentType) headers.set('content-type', contentType);
  request.open((post.method || 'post').toUpperCase(), url);
  new Headers(post.headers).forEach((text, name) => headers.set(name, text));
  headers.forEach((text, name) => request.setRequestHeader(name, text));
  return request;
}

/** Asking for a header that another origin has not exposed would log an error. */
const headerOf = (request: XMLHttpRequest, name: string): string | null =>
  request.getAllResponseHeaders().includes(`${name}:`) ? request.getResponseHeader(name) : null;

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/**
 * Sends by `XMLHttpRequest`, as `fetch` can't tell how far an upload has got.
 * It rejects only for an address or a header that can't be sent; a failed request gives the status 0.
 */
export function send(post: PostRequest, signal: AbortSignal, onProgress: (share: number) => void): Promise<Exchange> {
  return new Promise((resolve) => {
    const encoded = encode(post);
    const request = open(post, encoded);
    const asked = new URL(encoded.url, document.baseURI).href.split('#')[0];
    const abort = (): void => request.abort();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const keepWaiting = (): void => {
      clearTimeout(timer);
      timer = setTimeout(abort, PATIENCE_MS);
    };
    request.onprogress = keepWaiting;
    // Listening to an upload makes a request to another origin ask first, so only one with files does.
    if (encoded.body instanceof FormData) {
      request.upload.onprogress = ({ loaded, total }) => {
        keepWaiting();
        onProgress(loaded / (total || 1));
      };
    }
    request.onloadend = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
      resolve({
        reply: { status: request.status, body: jsonOrText(request.responseText), url: request.responseURL },
        asked,
        sent: post.value,
        retryAfter: headerOf(request, 'retry-after'),
      });
    };
    signal.throwIfAborted();
    signal.addEventListener('abort', abort);
    keepWaiting();
    request.send(encoded.body);
  });
}
