import { safeAddress } from '../../definition/address.js';
import { toOption } from '../../definition/check.js';
import { asText, isEmpty, isList, isRecord, own } from '../../definition/data.js';
import type { Field, Option, ReplyShape, Source } from '../../definition/types.js';
import type { FormModel, OptionSource, SourceReply, SourceRequest } from '../form-model.js';
import { supplied, type LatestRequest } from './request.js';

export interface OptionsPage {
  options: readonly Option[];
  more: boolean;
}

/** Asks a field's source, on one line of requests. A failure is shown with `retry`. */
export type Ask = (
  line: LatestRequest,
  request: Pick<SourceRequest, 'query' | 'page' | 'values'>,
  retry: () => void,
  take: (reply: OptionsPage) => void,
) => void;

/** A search box's source gives some matches; any other control's gives its whole list, unless it says that there is more. */
export const isSearchBox = ({ type }: Field): boolean => type === 'autocomplete' || type === 'tags';

export const sourceOf = ({ source }: Field): Source => (typeof source === 'string' ? { name: source } : (source ?? {}));

/** `{name}` in the address takes that parameter; the others, the query and the page go into the query string. */
function addressFor(url: string, { query, params, page, values }: SourceRequest): string {
  const rest = { ...params };
  const [base] = url
    .replace(/\{([^{}]+)\}/g, (token, name: string) => {
      if (!Object.hasOwn(params, name)) return token;
      delete rest[name];
      // A segment of dots alone would climb the path, even when it is escaped.
      return encodeURIComponent(asText(params[name])).replace(/^\.\.?$/, '_');
    })
    .split('#') as [string];
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries({ ...rest, query, page: page > 1 ? page : undefined, values })) {
    for (const each of [value].flat()) if (!isEmpty(each)) search.append(name, asText(each));
  }
  return search.toString() ? `${base}${base.includes('?') ? '&' : '?'}${search}` : base;
}

export function providerOf(form: FormModel, { name, url }: Source): OptionSource | undefined {
  const named = typeof name === 'string' ? supplied(form.sources.value, name) : undefined;
  const { fetchJson } = form;
  if (named || !fetchJson || !safeAddress(url)) return named;
  return (request) => fetchJson(addressFor(url!, request), request.signal) as Promise<SourceReply>;
}

export function toOptions(items: readonly unknown[], { optionKeys }: Field): Option[] {
  const at = (item: unknown, key: string | undefined): unknown =>
    key && (own(item, key) ?? asText(key).split('.').reduce(own, item));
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

/** Gives nothing for a reply of another shape. */
function readRecords(
  reply: unknown,
  { records, value, labelKeys, pageCount }: ReplyShape,
  page: number,
): OptionsPage | undefined {
  const part = (key: unknown): unknown => asText(key).split('.').reduce(own, reply);
  const found = part(records);
  if (!isList(found)) return undefined;
  const keys = [part(labelKeys)].flat().flatMap((key) => asText(key).split(','));
  const labelOf = (record: unknown): string =>
    keys
      .map((key) => asText(own(record, key.trim())))
      .filter((text) => text)
      .join(' - ');
  return {
    options: found.map((record) =>
      toOption(isRecord(record) ? { value: own(record, value), label: labelOf(record) || undefined } : record),
    ),
    more: [pageCount].flat().some((key) => page < Number(asText(part(key)))),
  };
}

/** Throws on a reply that holds no list. */
export function readReply(reply: unknown, spec: Field, page = 1): OptionsPage {
  const shape = sourceOf(spec).reply;
  const shaped = shape && readRecords(reply, shape, page);
  if (shaped) return shaped;
  const items = isList(reply) ? reply : own(reply, 'options');
  if (!isList(items)) throw new TypeError('A source must give an array, or {options, more}.');
  return { options: toOptions(items, spec), more: !!own(reply, 'more') };
}

interface Shared {
  reply: Promise<SourceReply>;
  controller: AbortController;
  waiting: number;
}

const underWay = new WeakMap<FormModel, Map<string, Shared>>();

/** The rows of a list ask the same thing at once. They share one request, which is aborted when none of them wants it. */
export function askOnce(
  form: FormModel,
  source: Source,
  provider: OptionSource,
  request: SourceRequest,
): SourceReply | Promise<SourceReply> {
  const requests = underWay.get(form) ?? underWay.set(form, new Map()).get(form)!;
  const key = asText([source.name, source.url, { ...request, signal: undefined }]);
  let shared = requests.get(key);
  const forget = (): unknown => requests.get(key) === shared && requests.delete(key);
  if (!shared) {
    const controller = new AbortController();
    const reply = provider({ ...request, signal: controller.signal });
    if (isList(reply) || typeof (reply as Promise<SourceReply>)?.then !== 'function') return reply;
    requests.set(key, (shared = { reply: Promise.resolve(reply), controller, waiting: 0 }));
    shared.reply.then(forget, forget);
  }
  shared.waiting++;
  request.signal.addEventListener('abort', () => {
    if (--shared.waiting) return;
    forget();
    shared.controller.abort();
  });
  return shared.reply;
}
