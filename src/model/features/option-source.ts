/** Talking to a source of options: finding it, asking it, and reading what it replies. */
import type { ReadonlySignal } from '@preact/signals-core';
import { safeAddress } from '../../definition/address.js';
import { toOption } from '../../definition/check.js';
import { asText, copy, getOrAdd, isEmpty, isList, isRecord, own } from '../../definition/data.js';
import type { Field, Option, ReplyShape, Source } from '../../definition/types.js';
import type { FetchJson, OptionSource, SourceReply, SourceRequest } from '../host-functions.js';
import { isThenable, supplied, type LatestRequest } from './request.js';
import { keyOfParams } from './source-params.js';

/** The part of a form that leads to its sources. */
interface SourceSupplier {
  readonly sources: ReadonlySignal<Record<string, OptionSource> | undefined>;
  readonly fetchJson?: FetchJson;
}

/** A source's reply, once it has been read. */
export interface OptionsPage {
  options: readonly Option[];
  more: boolean;
}

/** All the pages of one search so far. `page` is the last of them. */
export interface Results extends OptionsPage {
  query: string;
  page: number;
}

/** Asks a field's source, on one line of requests. A failure is shown with `retry`. */
export type Ask = (
  line: LatestRequest,
  request: Pick<SourceRequest, 'query' | 'page' | 'values'>,
  retry: () => void,
  take: (reply: OptionsPage) => void,
) => void;

/** A field's `source` in its long form. Empty where it has none. */
export const sourceOf = ({ source }: Field): Source => (typeof source === 'string' ? { name: source } : (source ?? {}));

/** `{name}` in the address takes that parameter; the others, the query and the page go into the query string. */
function addressFor(url: string, { query, params, page, values }: SourceRequest): string {
  const rest = { ...params };
  const filled = url.replace(/\{([^{}]+)\}/g, (token, name: string) => {
    if (!Object.hasOwn(params, name)) return token;
    delete rest[name];
    // A segment of dots alone would climb the path, even when it is escaped.
    return encodeURIComponent(asText(params[name])).replace(/^\.\.?$/, '_');
  });
  const base = filled.split('#')[0]!;
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries({ ...rest, query, page: page > 1 ? page : undefined, values })) {
    for (const each of [value].flat()) if (!isEmpty(each)) search.append(name, asText(each));
  }
  if (!search.toString()) return base;
  return `${base}${base.includes('?') ? '&' : '?'}${search}`;
}

/** The function that answers for a source: the host's own, or else one that fetches its address. Reactive. */
export function providerOf(form: SourceSupplier, { name, url }: Source): OptionSource | undefined {
  const named = typeof name === 'string' ? supplied(form.sources.value, name) : undefined;
  const { fetchJson } = form;
  if (named || !fetchJson || !safeAddress(url)) return named;
  return (request) => fetchJson(addressFor(url!, request), request.signal) as Promise<SourceReply>;
}

/** The member at a key in which dots go deeper. */
const dig = (data: unknown, key: unknown): unknown => asText(key).split('.').reduce(own, data);

/** Options from a list of any items, by the field's `optionKeys`. */
export function toOptions(items: readonly unknown[], { optionKeys }: Field): Option[] {
  const at = (item: unknown, key: string | undefined): unknown => key && (own(item, key) ?? dig(item, key));
  return items.map((item) => {
    if (!optionKeys || !isRecord(item)) return toOption(item);
    const { value, label, group } = optionKeys;
    // A host's source may give ordinary options, whatever the metadata's own lists look like.
    if (value && at(item, value) === undefined && 'value' in item) return toOption(item);
    return toOption({
      value: value ? at(item, value) : item,
      label: at(item, label),
      group: asText(at(item, group)) || undefined,
    });
  });
}

/** Reads a reply by the `reply` of its source. Gives nothing for one of another shape. */
function readRecords(
  reply: unknown,
  { records, value, labelKeys, pageCount }: ReplyShape,
  page: number,
): OptionsPage | undefined {
  const found = dig(reply, records);
  if (!isList(found)) return undefined;
  // The members that make a label come as a list, or as text with commas.
  const keys = [dig(reply, labelKeys)].flat().flatMap((key) => asText(key).split(','));
  const labelOf = (record: unknown): string =>
    keys
      .map((key) => asText(own(record, key.trim())))
      .filter((text) => text)
      .join(' - ');
  return {
    options: found.map((record) =>
      toOption(isRecord(record) ? { value: own(record, value), label: labelOf(record) || undefined } : record),
    ),
    more: [pageCount].flat().some((key) => page < Number(asText(dig(reply, key)))),
  };
}

/** Reads a reply in any shape that the field allows. Throws on one that holds no list. */
export function readReply(reply: unknown, spec: Field, page = 1): OptionsPage {
  const shape = sourceOf(spec).reply;
  const shaped = shape && readRecords(reply, shape, page);
  if (shaped) return shaped;
  const items = isList(reply) ? reply : own(reply, 'options');
  if (!isList(items)) throw new TypeError('A source must give an array, or {options, more}.');
  return { options: toOptions(items, spec), more: !!own(reply, 'more') };
}

interface SharedRequest {
  reply: SourceReply | Promise<SourceReply>;
  /** The reply as each field of the definition reads it. */
  pages: Map<Field, OptionsPage>;
  controller: AbortController;
  /** How many fields still want the reply. */
  waiting: number;
}

/** The requests of each form that are under way or have just been answered, by all that they ask. */
const underWay = new WeakMap<SourceSupplier, Map<string, SharedRequest>>();

/**
 * Asks a field's source, and reads the reply. The rows of a list ask the same thing at once. They share one request,
 * which is aborted when none of them wants it.
 */
export function askOnce(
  form: SourceSupplier,
  spec: Field,
  provider: OptionSource,
  request: SourceRequest,
): OptionsPage | Promise<OptionsPage> {
  const requests = getOrAdd(underWay, form, () => new Map());
  const { name, url } = sourceOf(spec);
  const { query, page, values, params, signal } = request;
  const key = asText([name, url, query, page, values, keyOfParams(params)]);
  const forget = (): void => {
    if (requests.get(key) === shared) requests.delete(key);
  };
  const shared: SharedRequest = getOrAdd(requests, key, () => {
    const controller = new AbortController();
    const given = provider({ ...request, params: copy(params), signal: controller.signal });
    const reply = !isList(given) && isThenable(given) ? Promise.resolve(given) : given;
    Promise.resolve(reply).then(forget, forget);
    return { reply, pages: new Map(), controller, waiting: 0 };
  });
  const read = (reply: SourceReply): OptionsPage => getOrAdd(shared.pages, spec, () => readReply(reply, spec, page));
  if (!(shared.reply instanceof Promise)) return read(shared.reply);
  shared.waiting++;
  signal.addEventListener('abort', () => {
    shared.waiting--;
    if (shared.waiting) return;
    forget();
    shared.controller.abort();
  });
  return shared.reply.then(read);
}
