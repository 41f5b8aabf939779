/** Reads the JSON of a UIMF server, whose names may be in any letter case, and whose numbers and flags may be text. */
import { asText, isList, isRecord, own } from '../../definition/data.js';

/** The member with this name in any letter case, which a server's serializer chooses. The exact spelling wins. */
export function member(data: unknown, name: string): unknown {
  if (!isRecord(data)) return undefined;
  if (Object.hasOwn(data, name)) return data[name];
  const wanted = name.toLowerCase();
  const key = Object.keys(data).find((each) => each.toLowerCase() === wanted);
  return key === undefined ? undefined : data[key];
}

/** A camelCase name in PascalCase. */
export const capitalized = (name: string): string => name[0]!.toUpperCase() + name.slice(1);

/** What the spellings of one setting have in common: `css-class`, `cssClass` and `CssClass` give the same. */
export const settingKey = (name: string): string => name.replaceAll('-', '').toLowerCase();

/** As `member`, with or without hyphens. `null` is no setting. */
export function settingIn(data: unknown, name: string): unknown {
  if (!isRecord(data)) return undefined;
  return (
    own(data, name) ??
    Object.entries(data).find(([key, value]) => value !== null && settingKey(key) === settingKey(name))?.[1]
  );
}

/** The member's name as the data spells it, for a pointer to it. */
export function spelled(data: unknown, name: string): string {
  if (!isRecord(data) || Object.hasOwn(data, name)) return name;
  return Object.keys(data).find((key) => settingKey(key) === settingKey(name)) || name;
}

/** The value if it is an array, and else an empty one. */
export const listOf = (value: unknown): unknown[] => (isList(value) ? value : []);

/** Text for a scalar, and nothing for anything else. */
export const textOf = (value: unknown): string | undefined =>
  value == null || typeof value === 'object' ? undefined : asText(value);

/** A scalar member as text. */
export const textIn = (data: unknown, name: string): string | undefined => textOf(member(data, name));

/** A finite number, also from its digits: a server's string attributes spell numbers as text. */
export function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** A boolean, also from text such as .NET's `True`. */
export function flagOf(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (sameId(value, 'true')) return true;
  if (sameId(value, 'false')) return false;
  return undefined;
}

/** Whether both are the same text, in any letter case. */
export const sameId = (a: unknown, b: unknown): boolean =>
  typeof a === 'string' && typeof b === 'string' && a.toLowerCase() === b.toLowerCase();

const orderOf = (item: unknown): number => numberOf(member(item, 'orderIndex')) ?? 0;

/** A copy that is sorted by `orderIndex`. Ties keep their order. */
export const inOrder = <T>(items: readonly T[]): T[] => [...items].sort((a, b) => orderOf(a) - orderOf(b));

const SCRIPT_OR_STYLE = /<(script|style)\b[^]*?(<\/\1>|$)/gi;
const LINE_END = /<(br\b|\/(p|li|div|h\d))[^<>]*>/gi;
const TAG = /<\/?[a-z][^<>]*>/gi;
const ENTITY = /&(?:#(x?)([\da-f]{1,6})|(\w+));/gi;
const NAMED_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };
const LAST_CODE_POINT = 0x10ffff;

/** Takes a match of `ENTITY`. One that is not known stays as it is. */
function decodeEntity(whole: string, hexMark: string, digits = '', name = ''): string {
  if (Object.hasOwn(NAMED_ENTITIES, name)) return NAMED_ENTITIES[name]!;
  const code = parseInt(digits, hexMark ? 16 : 10);
  return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
}

/** The words of a piece of HTML, for places that show text alone. The result is text, and is never parsed again. */
export const wordsOf = (markup: string): string =>
  markup.replace(SCRIPT_OR_STYLE, '').replace(LINE_END, '\n').replace(TAG, '').replace(ENTITY, decodeEntity).trim();
