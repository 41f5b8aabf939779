import { asText, isList, isRecord, own, toPointer, type Data } from '../../definition/data.js';
import type { Report } from '../../definition/diagnostics.js';
import type { Field } from '../../definition/types.js';

/** One object of the metadata. It knows which members have been read, so that `finish` can report all the others. */
export class MetadataEntry {
  readonly #read = new Set<string>();
  readonly #inner: MetadataEntry[] = [];
  #fault?: string;

  /** `subject` is the name of the field that diagnostics are about. */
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

  /** A member that is `null` is absent. */
  take(key: string): unknown {
    this.#read.add(key);
    return own(this.data, key) ?? undefined;
  }

  /** Counts a member as read, without working it out. */
  pass(key: string): void {
    this.#read.add(key);
  }

  has(key: string): boolean {
    return own(this.data, key) != null;
  }

  text(key: string): string | undefined {
    const value = this.take(key);
    if (value === undefined) return value;
    return /^(string|number|boolean)$/.test(typeof value) ? asText(value) : this.refuse(key, 'text');
  }

  /** Digits in quotes count too. */
  number(key: string): number | undefined {
    const value = this.take(key);
    if (value === undefined || (typeof value === 'string' && !value.trim())) return undefined;
    const number = typeof value === 'string' ? Number(value) : value;
    return Number.isFinite(number) ? (number as number) : this.refuse(key, 'a number');
  }

  flag(key: string): boolean | undefined {
    const value = this.take(key);
    if (value === undefined || typeof value === 'boolean') return value;
    return value === 'true' || value === 'false' ? value === 'true' : this.refuse(key, 'true or false');
  }

  list(key: string): unknown[] | undefined {
    const value = this.take(key);
    return value === undefined ? value : isList(value) ? Array.from(value) : this.refuse(key, 'an array');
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

  /** The same for an object that stands at these keys. */
  below(data: Data, ...keys: (string | number)[]): MetadataEntry {
    const entry = new MetadataEntry(data, this.at + toPointer(...keys), this.report, this.subject);
    this.#inner.push(entry);
    return entry;
  }

  warn(key: string, text: string): undefined {
    this.#say('warning', key, text);
  }

  error(key: string, text: string): undefined {
    this.#say('error', key, text);
  }

  /** An error that costs the field. */
  fail(key: string, text: string): undefined {
    const said = this.#say('error', key, text);
    this.#fault ??= said;
  }

  refuse(key: string, expected: string): undefined {
    this.error(key, `"${key}" must be ${expected}, and is not used.`);
  }

  /** Reports members that are known and not honoured, unless they ask for what happens anyway: one of `usual`. */
  decline(keys: string, reason: string, ...usual: string[]): void {
    for (const key of keys.split(' ')) {
      const value = this.take(key);
      if (value !== undefined && value !== '' && !usual.includes(asText(value)))
        this.warn(key, `"${key}" is not honoured: ${reason}.`);
    }
  }

  /** Counts every member as read, where one diagnostic has spoken for them all. */
  dismiss(): void {
    for (const key of Object.keys(this.data)) this.#read.add(key);
  }

  get unread(): string[] {
    return Object.keys(this.data).filter((key) => !this.#read.has(key) && this.has(key) && this.data[key] !== '');
  }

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

/** Words that stand for themselves, for `Entry.word`. */
export const words = <const T extends string>(...list: T[]): Record<string, T> =>
  Object.fromEntries(list.map((word) => [word, word]));

/** A notice in the place of an entry that binds no value. */
export function unusable(at: string, fault: string, report: Report): Field {
  report('error', at, fault);
  return { type: 'display', origin: at, fault };
}
