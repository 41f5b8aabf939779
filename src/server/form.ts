/** A form on the server: metadata that is read once, and then checks values, reads requests and draws pages. */
import { copy } from '../definition/data.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import type { Definition } from '../definition/types.js';
import { defined } from '../formats/shared/objects.js';
import type { Locale } from '../i18n/locale.js';
import type { Trust } from './check/guard.js';
import { watchedFunctions } from './check/host-calls.js';
import { judge, type Verdict } from './check/judge.js';
import { Locks } from './check/locks.js';
import { openModel, type HostOptions } from './check/session.js';
import { zoneNamed } from './check/time-zone.js';
import { toJsonSchema } from './export/json-schema.js';
import { tablesOf, toSql, type SqlOptions } from './export/sql.js';
import type { Table } from './export/tables.js';
import { toTypeScript } from './export/typescript.js';
import { localeOf, prepare, reportInto, toData, type Prepared, type ReadOptions } from './prepare.js';
import { judgePage, readPage, type Submission } from './receive.js';
import { render, type Drawing } from './render.js';
import { checkBodyLimit, fileRoomOf, type FileRoom } from './request/file-room.js';
import { withTypedChoices } from './request/posted-choices.js';
import { readBody, type Body, type BodyOptions } from './request/read.js';
import { ValueShape } from './shape.js';

/** The options of `compileForm`, which hold for every call on the form. */
export interface FormOptions extends ReadOptions, HostOptions, Pick<BodyOptions, 'limits'> {}

/** The options of `validate`. */
export interface ValidateOptions extends HostOptions, Trust {
  /** The language of messages. */
  lang?: string;
}

/** The options of `read` and `receive`. */
export interface ReceiveOptions extends ValidateOptions, BodyOptions {}

/** The options of `render`. */
export interface RenderOptions extends HostOptions, Drawing {}

/** How many languages a form keeps its work for. A client may choose the language, so there is a bound. */
const MOST_LANGUAGES = 64;

/** What is worked out once from a definition, and shared by all requests. */
interface Analysis {
  locks: Locks;
  shape: ValueShape;
  room: FileRoom;
}

const analyse = ({ compiled }: Prepared): Analysis => ({
  locks: new Locks(compiled),
  shape: new ValueShape(compiled, compiled.root),
  room: fileRoomOf(compiled),
});

function cachedByLanguage<T>(cache: Map<string, Promise<T>>, lang: string, make: () => Promise<T>): Promise<T> {
  if (cache.size > MOST_LANGUAGES) cache.clear();
  const result = cache.get(lang) ?? make();
  cache.set(lang, result);
  return result;
}

/** Metadata that has been read once. It holds no answers, so one serves any number of requests at a time. */
export class CompiledForm {
  /** What in the metadata is wrong, is not honoured, or waits for something that the options lack. */
  readonly diagnostics: readonly Diagnostic[];
  readonly #data: unknown;
  readonly #options: FormOptions;
  readonly #uses: Prepared['uses'];
  readonly #analysis: Analysis;
  readonly #translations = new Map<string, Promise<Analysis>>();
  readonly #locales = new Map<string, Promise<Locale>>();
  #hasWarnedOfLimit: boolean;

  /** @internal */
  constructor(data: unknown, options: FormOptions, prepared: Prepared, parseDiagnostics: Diagnostic[]) {
    // Only a model can tell which sources and validators the options lack.
    const model = openModel(prepared.compiled, options, undefined, undefined);
    const unsupplied = model.waiting.flatMap((find) => find());
    model.use();
    this.#data = copy(data);
    this.#options = options;
    this.#uses = prepared.uses;
    this.#analysis = analyse(prepared);
    const tooSmall = checkBodyLimit(this.#analysis.room, options.limits?.bytes);
    this.#hasWarnedOfLimit = tooSmall.length > 0;
    this.diagnostics = [...parseDiagnostics, ...prepared.diagnostics, ...unsupplied, ...tooSmall];
  }

  /** What the metadata became. */
  get definition(): Definition {
    return copy(this.#analysis.shape.compiled.definition);
  }

  /** What one call works with. Its own options win over the form's. */
  async #forCall<T extends HostOptions & { lang?: string }>(
    given: T,
  ): Promise<Analysis & { options: T; locale: Locale }> {
    const options = { ...this.#options, ...defined(given) } as T & FormOptions;
    const { lang = 'en' } = options;
    if (options.timeZone !== undefined) zoneNamed(options.timeZone);
    const analysis = await this.#analysisFor(options, lang);
    const locale = await cachedByLanguage(this.#locales, lang, () => localeOf(lang));
    return { ...analysis, options: { ...options, ...watchedFunctions(analysis.shape.compiled, options) }, locale };
  }

  /** The metadata is read again only where it depends on an option that the call changes. */
  async #analysisFor(options: FormOptions, lang: string): Promise<Analysis> {
    const { context: ownContext, lang: ownLang } = this.#options;
    const readAgain = async (): Promise<Analysis> => analyse(await prepare(this.#data, options));
    if (this.#uses.context && options.context !== ownContext) return readAgain();
    if (this.#uses.lang && lang !== (ownLang ?? 'en')) return cachedByLanguage(this.#translations, lang, readAgain);
    return this.#analysis;
  }

  /** Reads a request within the call's limits, and the form's for those that it leaves out. */
  async #readBody(request: Request, { shape, locks, room }: Analysis, options: ReceiveOptions): Promise<Body> {
    const limits = { ...this.#options.limits, ...defined(options.limits ?? {}) };
    const [tooSmall] = this.#hasWarnedOfLimit ? [] : checkBodyLimit(room, limits.bytes);
    if (tooSmall) {
      // The diagnostics have long been looked at.
      console.warn(tooSmall.text);
      this.#hasWarnedOfLimit = true;
    }
    const body = await readBody(request, shape, room, { ...options, limits });
    return body.isUntyped ? { ...body, value: await withTypedChoices(locks, body.value, options) } : body;
  }

  /** Checks a value by the rules that the browser runs, and gives what is fit to store. */
  async validate(value: unknown, given: ValidateOptions = {}): Promise<Verdict> {
    const { locks, options, locale } = await this.#forCall(given);
    return judge(locks, value, options, locale);
  }

  /** The value in a request, in the form's types but not yet checked. Throws an `HttpError` if it can't be read. */
  async read(request: Request, given: ReceiveOptions = {}): Promise<unknown> {
    const { options, locale, ...analysis } = await this.#forCall(given);
    const { shape } = analysis;
    const { value, page } = await this.#readBody(request, analysis, options);
    if (!page) return value;
    const replayed = await readPage(shape.compiled, page, options, locale);
    return replayed.value;
  }

  /** Reads a request and checks it. The page has filled in the defaults, so an answer that is absent was emptied. */
  async receive(request: Request, given: ReceiveOptions = {}): Promise<Submission> {
    const { options, locale, ...analysis } = await this.#forCall(given);
    const { shape, locks } = analysis;
    const { value, page, isUntyped } = await this.#readBody(request, analysis, { defaults: false, ...options });
    const check = (answers: unknown): Promise<Verdict> =>
      judge(locks, answers, { defaults: false, ...options, isUntyped }, locale);
    if (!page) return check(value);
    const replayed = await readPage(shape.compiled, page, options, locale);
    return judgePage(page, replayed, check, locale);
  }

  /** A `<dynamic-form>` whose content works without JavaScript. */
  async render(given: RenderOptions = {}): Promise<string> {
    const { shape, options, locale } = await this.#forCall(given);
    return render(shape.compiled, options, locale);
  }

  /** The tables that `toSql` makes, with the place in the value of each column. The first is the form's own. */
  toTables(options: SqlOptions = {}): Table[] {
    return tablesOf(this.#analysis.shape, options);
  }

  /** The statements that create tables for the form's values. A comment says what they could not express. */
  toSql(options: SqlOptions = {}): string {
    return toSql(this.#analysis.shape, options);
  }

  /** A JSON Schema of a valid value. Its `$comment` says what it could not express. */
  toJsonSchema(): Record<string, unknown> {
    return toJsonSchema(this.#analysis.shape);
  }

  /** A TypeScript type of a valid value. Its comment says what it could not express. */
  toTypeScript(options: { name?: string } = {}): string {
    return toTypeScript(this.#analysis.shape, options.name);
  }
}

/**
 * Reads metadata in any format: data, JSON or YAML text, or a file's bytes.
 * Throws a `MetadataError` where nothing can be made of it.
 */
export async function compileForm(metadata: unknown, options: FormOptions = {}): Promise<CompiledForm> {
  if (metadata instanceof CompiledForm) return metadata;
  // The options may also hold those of one call, such as a record, which the form must not keep.
  const { format, context, lang, customTypes, sources, validators, fetchJson, timeZone, onError, limits } = options;
  const formOptions = { format, context, lang, customTypes, sources, validators, fetchJson, timeZone, onError, limits };
  const parseDiagnostics: Diagnostic[] = [];
  const data = await toData(metadata, reportInto(parseDiagnostics));
  return new CompiledForm(data, formOptions, await prepare(data, options), parseDiagnostics);
}
