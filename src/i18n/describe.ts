/** Puts what validation has found into words. Rules give only codes, so that the same issue reads in any language. */
import { errors } from './en/errors.js';
import type { Locale, Params } from './locale.js';

/** As much of the model's `Issue` as its wording depends on. */
interface IssueToWord {
  severity: string;
  code?: string;
  /** Picks a variant of the code's message: `min` with `Time` is `error.minTime`. */
  wording?: string;
  params?: Params;
  /** The issue's own message. */
  text?: string;
  /** Set where a check could not be made, which is no fault of the answer. */
  retry?: unknown;
}

/** What a field adds to the wording: its label, a message for any error, and messages by code. */
interface FieldWording {
  label?: string;
  message?: string;
  messages?: Record<string, string>;
}

/** The number that stands for `{example}`, spelled for the language, unless the issue has its own. */
const EXAMPLE_NUMBER = 1234.5;

function tokensOf(
  { code = '', wording, params }: IssueToWord,
  locale: Locale,
  field: FieldWording,
  value: string,
): Params {
  const tokens: Params = { label: field.label, value, example: EXAMPLE_NUMBER, ...params };
  // The limit chooses the plural. A code such as `minLength` starts with the name of its limit, `min` or `max`.
  tokens.count ??= tokens.decimals ?? tokens[code.slice(0, 'min'.length)];
  if (wording === 'Time') {
    for (const limit of ['min', 'max']) tokens[limit] &&= locale.time(String(tokens[limit]));
  }
  return tokens;
}

/** The message for an issue: its own, else its field's, else the catalogue's. `value` is the answer as text. */
export function describe(issue: IssueToWord, locale: Locale, field: FieldWording = {}, value = ''): string {
  const { severity, code, wording = '', params, text, retry } = issue;
  // What a host or a validator says is shown as it is.
  if (!code || (!params && text)) return String(text ?? '');

  const tokens = tokensOf(issue, locale, field, value);
  const isWrongAnswer = severity === 'error' && !retry;
  const written = text ?? field.messages?.[code] ?? (isWrongAnswer ? field.message : undefined);
  if (written) return locale.fill(String(written), tokens);
  const key = [`error.${code}${wording}`, `error.${code}`].find((candidate) => locale.has(candidate));
  return locale.text(key ?? errors.rule, tokens);
}
