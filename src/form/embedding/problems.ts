/**
 * Finds the errors in the body of a refusal, and the answers that they are about. Servers send either a list of
 * entries, each of which names its place, or a tree of messages under the names of the answers. One walk reads both.
 */
import { unescaped } from '../../definition/address.js';
import { fromPointer, isComposite, isList, isRecord, own, toPointer } from '../../definition/data.js';

/** An error, with the JSON Pointer of its answer. */
export interface Problem {
  path: string;
  text: string;
}

/** A place in the answers that were sent. */
export interface SentPlace {
  path: string;
  /** Whether it is a group or a list, which can't show an error about an unknown part of it. */
  isStructure: boolean;
}

/** A message, with its place as the server spells it. */
interface Said {
  keys: string[];
  text: string;
  /** Whether the place came as a JSON Pointer, and so needs no naming in the text. */
  isPointer?: boolean;
}

/** Names are compared in this spelling, so that `first_name` and `FirstName` both find `firstName`. */
const plain = (name: string): string => name.toLowerCase().replace(/_attributes$|[-_]/g, '');

const ERROR_MEMBERS = ['errors', 'modelstate', 'fielderrors', 'violations', 'invalidparams', 'issues', 'detail'];
const TEXT_MEMBERS = ['detail', 'msg', 'message', 'defaultmessage', 'errormessage', 'reason', 'title'];
const PLACE_MEMBERS = ['pointer', 'loc', 'field', 'propertyname', 'propertypath', 'path', 'param', 'attr', 'name'];
/** What an error says of itself, beside the names of answers. */
const ENVELOPE = [...TEXT_MEMBERS, 'error', 'status', 'type', 'code', 'path', 'instance', 'timestamp', 'name'];
/** What servers put before the name of an answer. */
const WRAPPERS = ['$', 'body', 'query', 'data', 'attributes', 'relationships', 'model', 'request', 'dto', 'input'];
/** What they put after a place, for an error about the whole of it. */
const WHOLE = ['nonfielderrors', 'all', 'base', 'root', 'errors'];
const DEEPEST = 32;
const MOST_PROBLEMS = 1000;

/** The first of these members that passes the test, whatever its letter case. */
export function memberOf<T>(data: unknown, names: string[], test: (value: unknown) => value is T): T | undefined {
  const members = isRecord(data) ? Object.entries(data) : [];
  return names.flatMap((name) => members.filter(([key]) => plain(key) === name).map(([, value]) => value)).find(test);
}

/** Whether this is text, and not empty. */
export const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isPlace = (value: unknown): value is string | unknown[] => isText(value) || isList(value);
const isPointer = (place: unknown): boolean => typeof place === 'string' && /^#?\/|^#$/.test(place);

/** The keys in `Lines[0].Qty`, `$['a']`, `lines.0.qty`, `#/lines/0/qty` or a list. */
function keysOf(place: string | unknown[]): string[] {
  if (isList(place)) return place.map(String);
  if (isPointer(place)) return fromPointer(place.startsWith('#') ? unescaped(place.slice(1)) : place);
  return place.split(/\['|'\]|[.[\]]/).filter(Boolean);
}

function readEntry(entry: unknown, keys: string[], text: string): Said {
  const place = own(own(entry, 'source'), 'pointer') ?? memberOf(entry, PLACE_MEMBERS, isPlace);
  if (keys.length || !isPlace(place)) return { keys, text };
  return { keys: keysOf(place), text, isPointer: isPointer(place) };
}

function messagesIn(data: unknown, keys: string[], depth = 0): Said[] {
  if (isText(data)) return [{ keys, text: data }];
  if (!isComposite(data) || depth > DEEPEST) return [];
  // At the top, `message` or `title` is the name of an answer.
  const text = depth ? memberOf(data, TEXT_MEMBERS, isText) : undefined;
  if (text) return [readEntry(data, keys, text)];
  return Object.entries(data).flatMap(([key, inner]) => {
    if (!isList(data)) return messagesIn(inner, [...keys, ...keysOf(key)], depth + 1);
    // A list holds the messages about one place, or else the errors of each row.
    const isRow = isComposite(inner) && !memberOf(inner, TEXT_MEMBERS, isText) && keys.length > 0;
    return messagesIn(inner, isRow ? [...keys, key] : keys, depth + 1);
  });
}

/** The places that were sent, found by any spelling. */
class Places {
  readonly #exact = new Map<string, SentPlace>();
  readonly #loose = new Map<string, SentPlace>();

  constructor(places: readonly SentPlace[]) {
    for (const place of places) {
      this.#exact.set(place.path, place);
      this.#loose.set(toPointer(...fromPointer(place.path).flatMap(keysOf).map(plain)), place);
    }
  }

  /** The innermost place on the way of these keys, and the keys that are left. */
  reach(keys: string[]): { place: SentPlace; rest: string[] } | undefined {
    for (let length = Math.min(keys.length, DEEPEST); length > 0; length--) {
      const start = keys.slice(0, length);
      const place = this.#exact.get(toPointer(...start)) ?? this.#loose.get(toPointer(...start.map(plain)));
      if (place) return { place, rest: keys.slice(length) };
    }
  }
}

/** `hasPrefix` says that the first key may be the name of a parameter on the server. */
function place({ keys: given, text, isPointer }: Said, places: Places, hasPrefix: boolean): Problem {
  let keys = given.slice(0, DEEPEST);
  if (hasPrefix && !places.reach(keys) && places.reach(keys.slice(1))) keys = keys.slice(1);
  while (WRAPPERS.includes(plain(keys[0] ?? '')) && !places.reach(keys)) keys = keys.slice(1);
  const found = places.reach(keys);
  const rest = (found?.rest ?? keys).filter((key) => !WHOLE.includes(plain(key)));
  const path = (found?.place.path ?? '') + toPointer(...rest);
  const isAtField = !rest.length || found?.place.isStructure === false;
  // In the summary, "This field is required" would not say which.
  const isNamed = isAtField || isPointer || plain(text).includes(plain(rest.at(-1)!));
  return { path, text: isNamed ? text : `${keys.join('.')}: ${text}` };
}

/** The errors in the body of a refusal. One that names no answer of the form has a path at which no field stands. */
export function problemsIn(body: unknown, sent: readonly SentPlace[]): Problem[] {
  const places = new Places(sent);
  const isAnswer = (key: string): boolean => !!places.reach(keysOf(key));
  // Django REST framework and Rails send the tree alone, in which an answer may be called `detail`.
  const members = Object.entries(isRecord(body) ? body : {});
  const isAboutAnswer = ([key, value]: [string, unknown]): boolean =>
    isComposite(value) || (isAnswer(key) && !ENVELOPE.includes(plain(key)));
  const bare = isList(body) ? body : Object.fromEntries(members.filter(isAboutAnswer));
  const isHolder = (value: unknown): value is object =>
    isComposite(value) && !(value === own(body, 'detail') && isAnswer('detail') && isText(own(value, '0')));
  const errors = memberOf(body, ERROR_MEMBERS, isHolder) ?? memberOf(body, ['error', 'message'], isRecord);
  const hasPrefix = !!memberOf(body, ['modelstate'], isRecord);
  return messagesIn(errors ?? bare, [])
    .slice(0, MOST_PROBLEMS)
    .map((said) => place(said, places, hasPrefix));
}
