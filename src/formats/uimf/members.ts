import { asText, isList, isRecord, own } from '../../definition/data.js';

/** A server's serializer chooses the letter case of names, so a member is found in any. The exact spelling wins. */
export function member(data: unknown, name: string): unknown {
  if (!isRecord(data)) return undefined;
  if (Object.hasOwn(data, name)) return data[name];
  const wanted = name.toLowerCase();
  for (const key of Object.keys(data)) if (key.toLowerCase() === wanted) return data[key];
}

/** `css-class`, `cssClass` and `CssClass` name one setting. */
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
export const spelled = (data: unknown, name: string): string =>
  (isRecord(data) &&
    !Object.hasOwn(data, name) &&
    Object.keys(data).find((key) => settingKey(key) === settingKey(name))) ||
  name;

export const listOf = (value: unknown): unknown[] => (isList(value) ? value : []);

/** Text for a scalar, and nothing for anything else. */
export const textOf = (value: unknown): string | undefined =>
  value == null || typeof value === 'object' ? undefined : asText(value);

export const textIn = (data: unknown, name: string): string | undefined => textOf(member(data, name));

/** String property attributes spell numbers and flags as text. */
export const numberOf = (value: unknown): number | undefined =>
  (typeof value === 'number' || (typeof value === 'string' && value.trim())) && Number.isFinite(+value)
    ? +value
    : undefined;

export const flagOf = (value: unknown): boolean | undefined =>
  typeof value === 'boolean'
    ? value
    : typeof value === 'string' && /^(true|false)$/i.test(value)
      ? /^t/i.test(value)
      : undefined;

export const sameId = (a: unknown, b: unknown): boolean =>
  typeof a === 'string' && typeof b === 'string' && a.toLowerCase() === b.toLowerCase();

/** Ascending, and ties keep their order. */
export const inOrder = <T>(items: readonly T[]): T[] =>
  [...items].sort((a, b) => (numberOf(member(a, 'orderIndex')) ?? 0) - (numberOf(member(b, 'orderIndex')) ?? 0));

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

/** The words of a piece of HTML, for places that show text alone. The result is text, and is never parsed again. */
export const wordsOf = (markup: string): string =>
  markup
    .replace(/<(script|style)\b[^]*?(<\/\1>|$)/gi, '')
    .replace(/<(br\b|\/(p|li|div|h\d))[^<>]*>/gi, '\n')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/&(?:#(x?)([\da-f]{1,6})|(\w+));/gi, (whole, hex: string, digits?: string, name?: string) => {
      const code = parseInt(digits ?? '', hex ? 16 : 10);
      return code <= 0x10ffff
        ? String.fromCodePoint(code)
        : ((own(ENTITIES, name ?? '') as string | undefined) ?? whole);
    })
    .trim();
