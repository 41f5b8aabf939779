import { safeAddress } from '../../definition/address.js';
import { asText, isList, own } from '../../definition/data.js';
import { isFileEntry, toEntries, toFormData, toJson } from '../../definition/entries.js';

export interface Post {
  action: string;
  method?: string;
  enctype?: string;
  headers: Record<string, string>;
  value: unknown;
}

export interface Reply {
  /** 0 where there was no reply. */
  status: number;
  /** Parsed where it is JSON, and otherwise text. */
  body: unknown;
  /** The address that answered, after redirects. */
  url: string;
}

/** Milliseconds without a sign of life after which a post counts as failed. */
const PATIENCE = 60_000;

function encode({ action, method = 'post', enctype = '', value }: Post): {
  url: string;
  type?: string;
  body?: XMLHttpRequestBodyInit;
} {
  const entries = toEntries(value);
  const query = (): URLSearchParams =>
    new URLSearchParams(entries.map(([name, part]) => [name, typeof part === 'string' ? part : (part as File).name]));
  const [address = ''] = action.split('#');
  if (/^(get|head)$/i.test(method)) return { url: `${address}${address.includes('?') ? '&' : '?'}${query()}` };
  // No other encoding can carry a file.
  if (/multipart/i.test(enctype) || entries.some(isFileEntry)) return { url: action, body: toFormData(entries) };
  return /urlencoded/i.test(enctype)
    ? { url: action, body: query() }
    : { url: action, type: /json/i.test(enctype) ? enctype : 'application/json', body: toJson(value) };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** By `XMLHttpRequest`, as `fetch` can't tell how far an upload has got. Throws on an address or header that can't be sent. */
export function send(post: Post, signal: AbortSignal, progress: (share: number) => void): Promise<Reply> {
  return new Promise((resolve) => {
    const { url, type, body } = encode(post);
    if (!safeAddress(url)) throw new TypeError(`"${post.action}" is not an http or https address`);
    const request = new XMLHttpRequest();
    const headers = new Headers({
      accept: 'application/json, application/problem+json, */*;q=0.1',
      ...(type && { 'content-type': type }),
    });
    const abort = (): void => request.abort();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const keepWaiting = (): void => {
      clearTimeout(timer);
      timer = setTimeout(abort, PATIENCE);
    };
    request.open((post.method || 'post').toUpperCase(), url);
    new Headers(post.headers).forEach((text, name) => headers.set(name, text));
    headers.forEach((text, name) => request.setRequestHeader(name, text));
    request.onprogress = keepWaiting;
    // Listening to an upload makes a request to another origin ask first, so only one with files does.
    if (body instanceof FormData)
      request.upload.onprogress = ({ loaded, total }) => (keepWaiting(), progress(loaded / (total || 1)));
    request.onloadend = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
      resolve({ status: request.status, body: parsed(request.responseText), url: request.responseURL });
    };
    signal.throwIfAborted();
    signal.addEventListener('abort', abort);
    keepWaiting();
    request.send(body);
  });
}

/** The errors of an RFC 9457 reply. */
export function problemsOf({ status, body }: Reply): { path: string; text: string }[] {
  const errors = own(body, 'errors');
  return (status === 422 || status === 400) && isList(errors)
    ? errors
        .map((entry) => ({ path: asText(own(entry, 'pointer')), text: asText(own(entry, 'detail')) }))
        .filter(({ text }) => text)
    : [];
}
