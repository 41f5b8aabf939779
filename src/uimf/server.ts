import { isList, isRecord, type Data } from '../definition/data.js';
import { causeOf } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { listOf, member, textIn, textOf, wordsOf } from '../formats/uimf/members.js';
import { FormMetadata, FormResponse } from '../formats/uimf/metadata.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import { Trouble } from './trouble.js';

export type Fetch = (address: string, init: RequestInit) => Promise<Response>;

export interface Connection {
  base?: string;
  routes?: string;
  uploadUrl?: string;
  downloadUrl?: string;
  fetch?: Fetch;
}

const LONGEST_CAUSE = 400;

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The gist of a page or of plain text: a title or a first line, and so never a stack trace. */
const gistOf = (text: string): string =>
  wordsOf(/<(title|h1)\b[^<>]*>([^]{1,2000}?)<\/\1>/i.exec(text)?.[2] ?? text.slice(0, 20_000))
    .split('\n')[0]!
    .slice(0, LONGEST_CAUSE);

/** The messages of an error in either generation's shape, or RFC 9457's, from the outermost inward. */
function messagesIn(error: unknown, depth = 0): string[] {
  if (!isRecord(error) || depth > 8) return textOf(error) ? [textOf(error)!] : [];
  const text = ['error', 'exceptionMessage', 'message', 'detail', 'title']
    .map((key) => textIn(error, key))
    .find(Boolean);
  return [
    text ?? [],
    messagesIn(member(error, 'innerException') ?? (text ? undefined : member(error, 'error')), depth + 1),
  ].flat();
}

function refusal({ status, statusText }: Response, text: string): Trouble {
  const body = parse(text);
  const cause =
    body === undefined
      ? gistOf(text)
      : [...new Set(messagesIn(body))].map((message) => message.slice(0, LONGEST_CAUSE)).join(' — ');
  const fields = listOf(member(body, 'errors')).flatMap((entry) => {
    const [path, detail] = [textIn(entry, 'pointer'), textIn(entry, 'detail')];
    return path && detail ? { path: path.replace(/^#/, ''), text: detail } : [];
  });
  return new Trouble(
    cause ? words.statusWithCause : words.status,
    { status: `${status} ${statusText}`.trim(), cause },
    fields,
  );
}

/** A segment of dots alone would climb the path, even when it is escaped. */
const segment = (id: string): string => encodeURIComponent(id).replace(/^\.\.?$/, '_');

/** One server, on either set of routes. The connection is read at each request, so a host may change its `fetch` at any time. */
export class Server {
  readonly #forms = new Map<string, Promise<FormMetadata>>();
  #requests = 0;

  constructor(readonly connection: Connection) {}

  get #isRest(): boolean {
    return this.connection.routes === 'rest';
  }

  get #base(): string {
    return (this.connection.base ?? (this.#isRest ? '/api/forms' : '/api/form')).replace(/\/+$/, '');
  }

  /** The file routes stand at the root of the server that has the forms. */
  #fileRoute(path: string): string {
    return /^(https?:)?\/\//i.test(this.#base) ? new URL(path, new URL(this.#base, location.href)).href : path;
  }

  /** Resolves with `null` for an empty body. */
  async #request(address: string, init: RequestInit = {}): Promise<unknown> {
    const headers: Record<string, string> = { accept: 'application/json' };
    if (typeof init.body === 'string') headers['content-type'] = 'application/json';
    // On another origin, the header would need that server's leave.
    if (new URL(address, document.baseURI).origin === location.origin) headers.uimf = 'true';
    const send = this.connection.fetch ?? fetch;
    let response: Response;
    let text: string;
    try {
      response = await send(address, { ...init, headers });
      text = await response.text();
    } catch (error) {
      throw new Trouble(words.unreachable, { cause: causeOf(error) });
    }
    if (!response.ok) throw refusal(response, text);
    if (!init.method) enforce('text', text.length);
    const body = text.trim() ? parse(text) : null;
    if (body === undefined) throw new Trouble(words.notJson, { cause: gistOf(text) });
    return body;
  }

  async #fetchForm(id: string): Promise<FormMetadata> {
    const address = this.#isRest ? `${this.#base}/${segment(id)}/metadata` : `${this.#base}/metadata/${segment(id)}`;
    const body = await this.#request(address).catch((error: unknown) => {
      if (error instanceof Trouble && String(error.params.status).startsWith('404')) return null;
      throw error;
    });
    if (body === null) throw new Trouble(words.unknownForm, { id });
    return new FormMetadata(isRecord(body) && !member(body, 'id') ? { ...body, id } : body);
  }

  /** Each form is fetched once. A failure is not remembered. */
  metadata(id: string): Promise<FormMetadata> {
    const known = this.#forms.get(id);
    if (known) return known;
    const request = this.#fetchForm(id);
    this.#forms.set(id, request);
    request.catch(() => this.#forms.get(id) === request && this.#forms.delete(id));
    return request;
  }

  async catalogue(): Promise<{ forms: FormMetadata[]; menu: unknown }> {
    const body = await this.#request(this.#isRest ? this.#base : `${this.#base}/metadata`);
    return {
      forms: listOf(isList(body) ? body : member(body, 'forms')).map((form) => new FormMetadata(form)),
      menu: member(body, 'menu') ?? null,
    };
  }

  forget(): void {
    this.#forms.clear();
  }

  async run(
    { id, isPascalCase }: Pick<FormMetadata, 'id' | 'isPascalCase'>,
    values: Data,
    signal?: AbortSignal,
  ): Promise<FormResponse> {
    const post = (path: string, body: unknown): Promise<unknown> =>
      this.#request(`${this.#base}/${path}`, { method: 'POST', body: JSON.stringify(body), signal });
    if (this.#isRest) return new FormResponse(await post(segment(id), values));
    const requestId = String(++this.#requests);
    const body = await post('run', [
      isPascalCase
        ? { Form: id, RequestId: requestId, InputFieldValues: values }
        : { form: id, requestId, inputFieldValues: values },
    ]);
    const entry = isList(body) ? body[0] : body;
    const data = member(entry, 'data');
    if (data !== undefined) return new FormResponse(data);
    const cause = messagesIn(entry).join(' — ');
    throw cause ? new Error(cause) : new Trouble(words.noResponse);
  }

  async upload(files: readonly Blob[]): Promise<unknown[]> {
    const body = new FormData();
    for (const file of files) body.append('file', file);
    const ids = listOf(
      member(
        await this.#request(this.connection.uploadUrl ?? this.#fileRoute('/file/upload'), { method: 'POST', body }),
        'fileIds',
      ),
    );
    if (ids.length !== files.length) throw new Trouble(words.noFileIds);
    return ids;
  }

  downloadAddress(id: string): string {
    const address = this.connection.downloadUrl ?? this.#fileRoute('/file/download');
    return `${address}${address.includes('?') ? '&' : '?'}id=${encodeURIComponent(id)}`;
  }

  /** A link can't carry the headers of the host's own `fetch`, so such a file is fetched. */
  async download(id: string): Promise<Blob> {
    const send = this.connection.fetch ?? fetch;
    const response = await send(this.downloadAddress(id), { headers: {} }).catch((error: unknown) => {
      throw new Trouble(words.unreachable, { cause: causeOf(error) });
    });
    if (!response.ok) throw refusal(response, await response.text());
    return response.blob();
  }
}
