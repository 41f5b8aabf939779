/** The pieces of TypeScript's syntax that a type is written with. Any text may be given to them. */
import { isList, isRecord } from '../../definition/data.js';

/** A type as it is written. */
export interface TypeText {
  text: string;
  /** It is a union or an intersection, which needs brackets inside an intersection or before `[]`. */
  isCompound?: boolean;
}

/** The type of any value. */
export const UNKNOWN: TypeText = { text: 'unknown' };

/** The type of no value. */
export const NEVER: TypeText = { text: 'never' };

const MAX_NAME_LENGTH = 60;

/** JSON leaves the two Unicode line separators as they are, and they would end a line of source. */
const quote = (value: unknown): string =>
  JSON.stringify(value).replace(/[\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`);

/** A member's name, in quotes where it needs them. */
export const propertyName = (key: string): string => (/^[a-z_$][\w$]*$/i.test(key) ? key : quote(key));

/** Text on one line, which can neither end a comment nor be a tag in it. */
export const commentText = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replaceAll('*/', '*\\/')
    .replace(/(^| )@/g, '$1\\@')
    .trim();

/** A name for a type, of ASCII letters and digits in Pascal case. */
export function typeName(text: string): string {
  const name = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .split(/[^a-z\d]+/i)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .slice(0, MAX_NAME_LENGTH);
  return /^[A-Z]/.test(name) ? name : `Value${name}`;
}

/** The type that has this JSON value alone. */
export function literal(value: unknown): TypeText {
  if (isList(value)) return { text: `[${value.map((item) => literal(item).text).join(', ')}]` };
  if (!isRecord(value)) return { text: quote(value ?? null) };
  const members = Object.entries(value).map(([key, member]) => `${propertyName(key)}: ${literal(member).text}`);
  return { text: `{ ${members.join('; ')} }` };
}

/** A type's text, fit to stand beside `&` or before `[]`. */
export const bracketed = ({ text, isCompound }: TypeText): string => (isCompound ? `(${text})` : text);

/** `A | B`, without repeats. The union of nothing is `never`. */
export function union(types: TypeText[]): TypeText {
  const texts = [...new Set(types.map(({ text }) => text))].filter((text) => text !== NEVER.text);
  if (texts.includes(UNKNOWN.text)) return UNKNOWN;
  if (texts.length > 1) return { text: texts.join(' | '), isCompound: true };
  return types.find(({ text }) => text === texts[0]) ?? NEVER;
}

/** `A & B`, without repeats. The intersection of nothing is `unknown`. */
export function intersection(types: TypeText[]): TypeText {
  const known = types.filter(({ text }) => text !== UNKNOWN.text);
  if (known.length > 1) return { text: [...new Set(known.map(bracketed))].join(' & '), isCompound: true };
  return known[0] ?? UNKNOWN;
}
