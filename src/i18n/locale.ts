/** Writes messages, numbers and times in one language. */
import { english, type Catalogue } from './catalogue.js';

/** The values for a message's `{tokens}`, by name. */
export type Params = Record<string, unknown>;

/** The tag as `Intl` takes it, or `en` where it is malformed. */
function toIntlTag(lang: string): string {
  // Starting `Intl` is slow, and the usual case has no need of it.
  if (lang === 'en') return lang;
  try {
    return Intl.getCanonicalLocales(lang.replaceAll('_', '-'))[0]!;
  } catch {
    return 'en';
  }
}

/** Shows the parts that the ISO text has. Seconds are left out where they are zero. */
function usualStyles(text: string): Intl.DateTimeFormatOptions {
  const styles: Intl.DateTimeFormatOptions = {};
  if (text.includes('-')) styles.dateStyle = 'medium';
  if (text.includes(':')) styles.timeStyle = /:\d\d:(?!00)/.test(text) ? 'medium' : 'short';
  return styles;
}

/** Reads ISO text as if it were in UTC. Shown in UTC too, it comes out the same in every zone. */
function asUtc(text: string): Date {
  if (!text.includes('-')) return new Date(`1970-01-01T${text}Z`);
  return new Date(text.includes(':') ? `${text}Z` : text);
}

/** The words and number spelling of one language. English stands in for any message that it lacks. */
export class Locale {
  readonly lang: string;
  #numbers?: Intl.NumberFormat;

  constructor(
    lang: string,
    readonly messages: Catalogue = {},
  ) {
    this.lang = toIntlTag(lang);
  }

  /** Whether there is a message for this key, in the language or in English. */
  has(key: string): boolean {
    return !!(this.messages[key] ?? english[key]);
  }

  /** The message for a key, filled in. `params.count` chooses among plurals. An unknown key stands for itself. */
  text(key: string, params?: Params): string {
    const translated = this.messages[key];
    const message = translated ?? english[key] ?? key;
    if (typeof message === 'string') return this.fill(message, params);
    const plural = new Intl.PluralRules(translated ? this.lang : 'en').select(Number(params?.count));
    return this.fill(message[plural] ?? message.other, params);
  }

  /** Puts the params in the place of their `{tokens}`, and leaves other braces alone. */
  fill(text: string, params?: Params): string {
    if (!params) return text;
    return text.replace(/\{(\w+)\}/g, (token, name: string) => {
      const value = Object.hasOwn(params, name) ? params[name] : undefined;
      if (typeof value === 'number') return this.number(value);
      // A unit is a word too: `MB` is `Mo` in French.
      const unit = name === 'unit' ? this.messages[`unit.${String(value)}`] : undefined;
      return String(unit || (value ?? token));
    });
  }

  /** A number as the language spells it, with all its decimals. */
  number(value: number): string {
    // `min2` leaves four digits ungrouped, as they are as often a year as an amount.
    this.#numbers ??= new Intl.NumberFormat(this.lang, { maximumFractionDigits: 20, useGrouping: 'min2' });
    return this.#numbers.format(value);
  }

  /** Shows `2031-04-09`, `14:05:00` or `2031-04-09T14:05:00`, none of which has a zone. Other text stays as it is. */
  time(text: string, options?: Intl.DateTimeFormatOptions): string {
    const format = { ...(options ?? usualStyles(text)), timeZone: 'UTC', timeZoneName: undefined };
    try {
      return new Intl.DateTimeFormat(this.lang, format).format(asUtc(text));
    } catch {
      return text;
    }
  }
}
