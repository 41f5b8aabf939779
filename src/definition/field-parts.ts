/** The types of those members of a field that are more than text, a number or a flag. */

/** Only an `error` keeps the form from being submitted. */
export type Severity = 'error' | 'warning' | 'info';

/** When a field's errors first show: on leaving it, on each edit, or on submitting. */
export type ValidateOn = 'blur' | 'input' | 'submit';

/** Where a label stands: above its control, before it, or inside it. */
export type LabelEdge = 'top' | 'start' | 'inside';

/** The form's own width: under 768 px, from 768, from 992, from 1200. */
export type Breakpoint = 'xs' | 'sm' | 'md' | 'lg';

/** Source text in the expression language, such as `gift && sum(lines.price) > 100`. */
export type Expression = string;

/** Keys from the enclosing group or row. A number is an index, and `[]` is that group itself. */
export type Path = readonly (string | number)[];

/** How much a button stands out. */
export type ButtonVariant = 'primary' | 'secondary' | 'quiet' | 'danger';

/** One answer that a field offers. */
export interface Option {
  value: unknown;
  label?: string;
  description?: string;
  group?: string;
  disabled?: boolean;
  /** More text that a search matches. */
  keywords?: string;
}

/** The limits of an answer. A field has them, and so has each of its rules. */
export interface Constraints {
  /** Of a number, a date or time (also `today` and `now`), or the count of rows, files or choices. */
  min?: number | string;
  max?: number | string;
  /** A number must be `min`, or 0, plus a multiple of it. */
  step?: number;
  /** The most digits after a number's decimal point. */
  decimals?: number;
  minLength?: number;
  maxLength?: number;
  /** How lengths are counted; code points unless told. */
  countBy?: 'codePoint' | 'codeUnit';
  /** A regular expression that the whole text must match. */
  pattern?: string;
}

/** One more check: an `assert`, constraints, or both. */
export interface Rule extends Constraints {
  assert?: Expression;
  /** May hold `{label}`, `{value}` and the failed limit, such as `{min}`. */
  message?: string;
  severity?: Severity;
}

/** Where a field's options are asked for: a function of the host's, or an address. */
export interface Source {
  /** A key of the element's `sources`. */
  name?: string;
  url?: string;
  params?: Record<string, Expression>;
  /** Offered while the host supplies no such source. Any text is then an answer too. */
  fallback?: Option[];
  /** A further shape that a reply may have. */
  reply?: ReplyShape;
}

/** Where a reply of records keeps its parts. Dots in a key go deeper. */
export interface ReplyShape {
  /** The key of the list of records. */
  records: string;
  /** The key of each record's value. */
  value: string;
  /** The key of the list of those members that, joined, are a record's label. */
  labelKeys?: string;
  /** The keys at which the number of pages may stand. */
  pageCount?: string[];
}

/** How a database keeps a field. The form does not read it. */
export interface Column {
  /**
   * `varchar`, `text`, `mediumtext`, `longtext`, `integer`, `bigint`, `float`, `double`, `decimal`, `boolean`,
   * `date`, `time`, `timestamp`, `json`, `jsonb`, `uuid`, `blob`, or `increments` for a key that counts up.
   */
  type?: string;
  length?: number;
  precision?: number;
  scale?: number;
  unique?: boolean;
  index?: boolean;
}

/** How typed text narrows the options. */
export interface Search {
  match?: 'anywhere' | 'start' | 'end' | 'exact';
  caseSensitive?: boolean;
  minChars?: number;
  /** The most results to offer. */
  limit?: number;
  /** Milliseconds. */
  debounce?: number;
  /** A select with more options than this gets a search box. */
  above?: number;
}
