/** Reads one object of foreign metadata member by member, and reports what is wrong with it or left over. */
import { asText, isList, isRecord, own, toPointer, type Data } from '../../definition/data.js';
import type { Report } from '../../definition/diagnostics.js';
import type { Field } from '../../definition/types.js';

/**
 * One object of the metadata. Each typed getter (`text`, `number`, `flag`, `list`, `word`) gives `undefined` for a
 * member that is absent, and also for one of the wrong type, which it reports. The entry remembers which members have
 * been read, so that `finish` can report all the others.
 */
export class MetadataEntry {
  /** The keys that have been read. */
  readonly #read = new Set<string>();
  readonly #inner: MetadataEntry[] = [];
  #fault?: string;

  /** `at` is the pointer to `data` in the metadata, and `subject` the name of the field that diagnostics are about. */
  constructor(
    readonly data: Data,
    readonly at: string,
    readonly report: Report,
    public subject = '',
  ) {}

  /** The first reason why the field can't be drawn. */
  get fault(): string | undefined {
    return this.#fault;
  }

  /** Reads a member of any type. One that is `null` counts as absent. */
  take(key: string): unknown {
    this.#read.add(key);
    return own(this.data, key) ?? undefined;
  }

  /** Counts a member as read, without looking at it. */
  pass(key: string): void {
    this.#read.add(key);
  }

  /** Whether a member is there. This does not count as reading it. */
  has(key: string): boolean {
    return own(this.data, key) != null;
  }

  /** Numbers and booleans are turned into text. */
  text(key: string): string | undefined {
    const value = this.take(key);
    if (value === undefined) return undefined;
    const isScalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
    return isScalar ? asText(value) : this.refuse(key, 'text');
  }

  /** Digits in quotes count too. */
  number(key: string): number | undefined {
    const value = this.take(key);
    if (value === undefined || (typeof value === 'string' && !value.trim())) return undefined;
    const number = typeof value === 'string' ? Number(value) : value;
    return Number.isFinite(number) ? (number as number) : this.refuse(key, 'a number');
  }

  /** `"true"` and `"false"` in quotes count too. */
  flag(key: string): boolean | undefined {
    const value = this.take(key);
    if (value === undefined || typeof value === 'boolean') return value;
    return value === 'true' || value === 'false' ? value === 'true' : this.refuse(key, 'true or false');
  }

  /** A copy of an array, with `undefined` in any holes. */
  list(key: string): unknown[] | undefined {
    const value = this.take(key);
    if (value === undefined) return undefined;
    return isList(value) ? Array.from(value) : this.refuse(key, 'an array');
  }

  /** What the member's word stands for in `meanings`. */
  word<const T>(key: string, meanings: Record<string, T>): T | undefined {
    const word = this.text(key);
    if (!word) return undefined;
    return Object.hasOwn(meanings, word)
      ? meanings[word]
      : this.refuse(key, `one of ${Object.keys(meanings).join(', ')}`);
  }

  /** The object in a member, or an empty one. It is finished along with this entry. */
  inner(key: string): MetadataEntry {
    const value = this.take(key);
    if (value !== undefined && !isRecord(value)) this.refuse(key, 'an object');
    return this.below(isRecord(value) ? value : {}, key);
  }

  /** An entry for an object that stands at these keys below this one. It is finished along with this entry. */
  below(data: Data, ...keys: (string | number)[]): MetadataEntry {
    const entry = new MetadataEntry(data, this.at + toPointer(...keys), this.report, this.subject);
    this.#inner.push(entry);
    return entry;
  }

  /** Warns about a member, or about the whole entry where `key` is empty. */
  warn(key: string, text: string): void {
    this.#say('warning', key, text);
  }

  /** Reports an error that leaves the field usable. */
  error(key: string, text: string): void {
    this.#say('error', key, text);
  }

  /** Reports an error that keeps the field from being drawn. The first becomes the `fault`. */
  fail(key: string, text: string): void {
    const said = this.#say('error', key, text);
    this.#fault ??= said;
  }

  /** Reports a member that is not what was `expected`. Returns `undefined`, to be used in the place of its value. */
  refuse(key: string, expected: string): undefined {
    this.error(key, `"${key}" must be ${expected}, and is not used.`);
  }

  /**
   * Warns about members that the format has and the form does not honour. A member whose value is one of `harmless`
   * asks for what happens anyway, and passes in silence.
   */
  decline(keys: string | string[], reason: string, ...harmless: string[]): void {
    for (const key of [keys].flat()) {
      const value = this.take(key);
      if (value === undefined || value === '' || harmless.includes(asText(value))) continue;
      this.warn(key, `"${key}" is not honoured: ${reason}.`);
    }
  }

  /** Counts every member as read, where one diagnostic has spoken for them all. */
  dismiss(): void {
    for (const key of Object.keys(this.data)) this.#read.add(key);
  }

  /** The keys of the members that hold something and have not been read. */
  get unread(): string[] {
    return Object.keys(this.data).filter((key) => !this.#read.has(key) && this.has(key) && this.data[key] !== '');
  }

  /** Warns about each member that nothing has read, here and in the entries below. */
  finish(): void {
    for (const key of this.unread) this.warn(key, `"${key}" has no effect here.`);
    for (const entry of this.#inner) entry.finish();
  }

  #say(severity: 'error' | 'warning', key: string, text: string): string {
    const said = this.subject ? `"${this.subject}": ${text}` : text;
    this.report(severity, key ? this.at + toPointer(key) : this.at, said);
    return said;
  }
}

/** A table of words that stand for themselves, for `MetadataEntry.word`. */
export const words = <const T extends string>(...list: T[]): Record<string, T> =>
  Object.fromEntries(list.map((word) => [word, word]));

/** Reports an entry of which no field can be made, and returns a notice to draw in its place. */
export function unusable(at: string, fault: string, report: Report): Field {
  report('error', at, fault);
  return { type: 'display', origin: at, fault };
}
