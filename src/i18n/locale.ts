import { english, type Catalogue } from './catalogue.js';

export type Params = Record<string, unknown>;

/** A language tag that `Intl` takes. */
function usable(lang: string): string {
  try {
    return lang === 'en' ? lang : Intl.getCanonicalLocales(lang.replaceAll('_', '-'))[0]!;
  } catch {
    return 'en';
  }
}

/** The words and number spelling of one language. English stands in for any message that it lacks. */
export class Locale {
  readonly lang: string;
  #numbers?: Intl.NumberFormat;

  constructor(
    lang: string,
    readonly messages: Catalogue = {},
  ) {
    this.lang = usable(lang);
  }

  has(key: string): boolean {
    return !!(this.messages[key] ?? english[key]);
  }

  text(key: string, params?: Params): string {
    const own = this.messages[key];
    const message = own ?? english[key] ?? key;
    if (typeof message === 'string') return this.fill(message, params);
    return this.fill(
      message[new Intl.PluralRules(own ? this.lang : 'en').select(Number(params?.count))] ?? message.other,
      params,
    );
  }

  /** Puts the params in the place of their `{tokens}`, and leaves other braces alone. */
  fill(text: string, params?: Params): string {
    return params
      ? text.replace(/\{(\w+)\}/g, (token, name: string) => {
          const value = Object.hasOwn(params, name) ? params[name] : undefined;
          // A unit is a word too: `MB` is `Mo` in French.
          return typeof value === 'number'
            ? this.number(value)
            : String((name === 'unit' && this.messages[`unit.${String(value)}`]) || (value ?? token));
        })
      : text;
  }

  number(value: number): string {
    // Four digits are as often a year as an amount.
    return (this.#numbers ??= new Intl.NumberFormat(this.lang, {
      maximumFractionDigits: 20,
      useGrouping: 'min2',
    })).format(value);
  }

  /** Shows `2031-04-09`, `14:05:00` or `2031-04-09T14:05:00`, none of which has a zone. Other text stays as it is. */
  time(text: string, options?: Intl.DateTimeFormatOptions): string {
    const hasDate = text.includes('-');
    const hasTime = text.includes(':');
    try {
      const usual = {
        dateStyle: hasDate ? 'medium' : undefined,
        timeStyle: hasTime ? (/:\d\d:(?!00)/.test(text) ? 'medium' : 'short') : undefined,
      } as const;
      const wall = new Date(hasDate ? (hasTime ? `${text}Z` : text) : `1970-01-01T${text}Z`);
      return new Intl.DateTimeFormat(this.lang, {
        ...(options ?? usual),
        timeZone: 'UTC',
        timeZoneName: undefined,
      }).format(wall);
    } catch {
      return text;
    }
  }
}
