import { copy } from '../definition/data.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import type { Definition } from '../definition/types.js';
import { defined } from '../formats/shared/objects.js';
import type { Locale } from '../i18n/locale.js';
import type { Trust } from './check/guard.js';
import { judge, type Verdict } from './check/judge.js';
import { Locks } from './check/locks.js';
import { openModel, type Host } from './check/session.js';
import { toJsonSchema } from './export/json-schema.js';
import { tablesOf, toSql, type SqlOptions } from './export/sql.js';
import type { Table } from './export/tables.js';
import { toTypeScript } from './export/typescript.js';
import { localeOf, prepare, toData, type Prepared, type ReadOptions } from './prepare.js';
import { judgePage, readPage, type Submission } from './receive.js';
import { render, type Drawing } from './render.js';
import { readBody, type BodyOptions } from './request/read.js';
import { Shape } from './shape.js';

export interface FormOptions extends ReadOptions, Host {}
export interface ValidateOptions extends Host, Trust {
  lang?: string;
}
export interface ReceiveOptions extends ValidateOptions, BodyOptions {}
export interface RenderOptions extends Host, Drawing {}

/** Languages whose work is kept. A client may choose the tag, so there is a bound. */
const MOST_LANGUAGES = 64;

interface Ready {
  locks: Locks;
  shape: Shape;
}

const toReady = ({ compiled }: Prepared): Ready => ({
  locks: new Locks(compiled),
  shape: new Shape(compiled, compiled.root),
});

function remembered<T>(known: Map<string, Promise<T>>, lang: string, make: () => Promise<T>): Promise<T> {
  if (known.size > MOST_LANGUAGES) known.clear();
  return known.get(lang) ?? known.set(lang, make()).get(lang)!;
}

/** Metadata that has been read once. It holds no answers, so one serves any number of requests at a time. */
export class CompiledForm {
  /** What in the metadata is wrong, is not honoured, or waits for something that the options lack. */
  readonly diagnostics: readonly Diagnostic[];
  readonly #data: unknown;
  readonly #options: FormOptions;
  readonly #uses: Prepared['uses'];
  readonly #ready: Ready;
  readonly #translations = new Map<string, Promise<Ready>>();
  readonly #locales = new Map<string, Promise<Locale>>();

  /** @internal */
  constructor(data: unknown, options: FormOptions, prepared: Prepared, early: Diagnostic[]) {
    const model = openModel(prepared.compiled, options, undefined, undefined);
    this.diagnostics = [...early, ...prepared.diagnostics, ...model.waiting.flatMap((find) => find())];
    model.use();
    this.#data = copy(data);
    this.#options = options;
    this.#uses = prepared.uses;
    this.#ready = toReady(prepared);
  }

  /** What the metadata became. */
  get definition(): Definition {
    return copy(this.#ready.shape.compiled.definition);
  }

  /** A call's own options win. The metadata is read again only for those that it depends on. */
  async #with<T extends Host & { lang?: string }>(given: T): Promise<Ready & { options: T; locale: Locale }> {
    const own = this.#options;
    const options = { ...own, ...defined(given) } as T & FormOptions;
    const { lang = 'en' } = options;
    const read = async (): Promise<Ready> => toReady(await prepare(this.#data, options));
    const ready =
      this.#uses.context && options.context !== own.context
        ? await read()
        : this.#uses.lang && lang !== (own.lang ?? 'en')
          ? await remembered(this.#translations, lang, read)
          : this.#ready;
    return { ...ready, options, locale: await remembered(this.#locales, lang, () => localeOf(lang)) };
  }

  /** Checks a value by the rules that the browser runs, and gives what is fit to store. */
  async validate(value: unknown, given: ValidateOptions = {}): Promise<Verdict> {
    const { locks, options, locale } = await this.#with(given);
    return judge(locks, value, options, locale);
  }

  /** The value in a request, in the form's types but not yet checked. Throws an `HttpError` for a body that can't be read. */
  async read(request: Request, given: ReceiveOptions = {}): Promise<unknown> {
    const { shape, options, locale } = await this.#with(given);
    const { value, page } = await readBody(request, shape, options);
    return page ? (await readPage(shape.compiled, page, options, locale)).value : value;
  }

  /** Reads a request and checks it. The page has filled in the defaults already, so an answer that is absent was emptied. */
  async receive(request: Request, given: ReceiveOptions = {}): Promise<Submission> {
    const { shape, locks, options, locale } = await this.#with(given);
    const { value, page } = await readBody(request, shape, options);
    const check = (answers: unknown): Promise<Verdict> =>
      judge(locks, answers, { defaults: false, ...options }, locale);
    return page ? judgePage(page, await readPage(shape.compiled, page, options, locale), check, locale) : check(value);
  }

  /** A `<dynamic-form>` whose content works without JavaScript. */
  async render(given: RenderOptions = {}): Promise<string> {
    const { shape, options, locale } = await this.#with(given);
    return render(shape.compiled, options, locale);
  }

  /** The tables that `toSql` makes, with the place in the value of each column. The first is the form's own. */
  toTables(options: SqlOptions = {}): Table[] {
    return tablesOf(this.#ready.shape, options);
  }

  toSql(options: SqlOptions = {}): string {
    return toSql(this.#ready.shape, options);
  }

  /** A JSON Schema of a valid value. Its `$comment` says what it could not express. */
  toJsonSchema(): Record<string, unknown> {
    return toJsonSchema(this.#ready.shape);
  }

  /** A TypeScript type of a valid value. Its comment says what it could not express. */
  toTypeScript(options: { name?: string } = {}): string {
    return toTypeScript(this.#ready.shape, options.name);
  }
}

/** Reads metadata in any format: data, JSON or YAML text, or a file's bytes. Throws a `MetadataError` where nothing can be made of it. */
export async function compileForm(metadata: unknown, options: FormOptions = {}): Promise<CompiledForm> {
  if (metadata instanceof CompiledForm) return metadata;
  const early: Diagnostic[] = [];
  const { format, context, lang, customTypes, sources, validators, fetchJson } = options;
  const data = await toData(metadata, (severity, at, text) => void early.push({ severity, at, text }));
  return new CompiledForm(
    data,
    { format, context, lang, customTypes, sources, validators, fetchJson },
    await prepare(data, options),
    early,
  );
}
