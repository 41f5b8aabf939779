/** The requests to a UI Metadata Framework server: for metadata, to run a form, and for files. */
import { isList, isRecord, type Data } from '../definition/data.js';
import { causeOf } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { endsAtSignIn } from '../form/embedding/receipt.js';
import { listOf, member } from '../formats/uimf/members.js';
import { FormMetadata, FormResponse } from '../formats/uimf/metadata.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import { gistOf, messagesIn, parseBody, refusalOf } from './refusal.js';
import { Trouble } from './trouble.js';

/** Makes a request, as the browser's own `fetch` does. */
export type Fetch = (address: string, init: RequestInit) => Promise<Response>;

/** How a server is reached. These are the element's properties of the same names. */
export interface Connection {
  base?: string;
  routes?: string;
  uploadUrl?: string;
  downloadUrl?: string;
  fetch?: Fetch;
}

/** A form's id as a segment of a path. One of dots alone would climb the path, even when it is escaped. */
const segment = (id: string): string => encodeURIComponent(id).replace(/^\.\.?$/, '_');

/** A session that has ended is often answered by a redirect to a page with the status 200. */
function refuseSignIn(address: string, { redirected, url }: Response): void {
  if (redirected && endsAtSignIn(new URL(address, document.baseURI).href, url)) throw new Trouble(words.signIn);
}

/** One server, on either set of routes. The connection is read at each request, so a host may change it at any time. */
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
    const namesOrigin = /^(https?:)?\/\//i.test(this.#base);
    return namesOrigin ? new URL(path, new URL(this.#base, location.href)).href : path;
  }

  /** Resolves with `null` for an empty body. */
  async #request(address: string, init: RequestInit = {}): Promise<unknown> {
    const headers: Record<string, string> = { accept: 'application/json' };
    if (typeof init.body === 'string') headers['content-type'] = 'application/json';
    // On another origin, that server would have to allow the header.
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
    if (!response.ok) throw refusalOf(response, text);
    refuseSignIn(address, response);
    // Only metadata is fetched without a method, and it has a limit on its size.
    if (!init.method) enforce('text', text.length);
    const body = text.trim() ? parseBody(text) : null;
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
    request.catch(() => {
      if (this.#forms.get(id) === request) this.#forms.delete(id);
    });
    return request;
  }

  /** The metadata of all forms, and the menu if the server has one. */
  async catalogue(): Promise<{ forms: FormMetadata[]; menu: unknown }> {
    const body = await this.#request(this.#isRest ? this.#base : `${this.#base}/metadata`);
    return {
      forms: listOf(isList(body) ? body : member(body, 'forms')).map((form) => new FormMetadata(form)),
      menu: member(body, 'menu') ?? null,
    };
  }

  /** Drops all metadata, so that it is fetched again. */
  forget(): void {
    this.#forms.clear();
  }

  /** Posts a form's values, which must be as the server spells them. */
  async run(
    { id, isPascalCase }: Pick<FormMetadata, 'id' | 'isPascalCase'>,
    values: Data,
    signal?: AbortSignal,
  ): Promise<FormResponse> {
    const post = (path: string, body: unknown): Promise<unknown> =>
      this.#request(`${this.#base}/${path}`, { method: 'POST', body: JSON.stringify(body), signal });
    if (this.#isRest) return new FormResponse(await post(segment(id), values));
    const requestId = String(++this.#requests);
    const request = isPascalCase
      ? { Form: id, RequestId: requestId, InputFieldValues: values }
      : { form: id, requestId, inputFieldValues: values };
    const body = await post('run', [request]);
    const entry = isList(body) ? body[0] : body;
    const data = member(entry, 'data');
    if (data !== undefined) return new FormResponse(data);
    const cause = messagesIn(entry).join(' — ');
    throw cause ? new Error(cause) : new Trouble(words.noResponse);
  }

  /** Resolves with an id for each file, in their order. */
  async upload(files: readonly Blob[]): Promise<unknown[]> {
    const body = new FormData();
    for (const file of files) body.append('file', file);
    const address = this.connection.uploadUrl ?? this.#fileRoute('/file/upload');
    const reply = await this.#request(address, { method: 'POST', body });
    const ids = listOf(member(reply, 'fileIds'));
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
    if (!response.ok) throw refusalOf(response, await response.text());
    refuseSignIn(this.downloadAddress(id), response);
    return response.blob();
  }
}
