import { errors } from './en/errors.js';
import type { Locale, Params } from './locale.js';

interface Described {
  severity: string;
  code?: string;
  wording?: string;
  params?: Params;
  text?: string;
  retry?: unknown;
}

interface Subject {
  label?: string;
  message?: string;
  messages?: Record<string, string>;
}

/** Puts an issue into words: its own, else its field's, else the catalogue's. */
export function describe(
  { severity, code, wording = '', params, text, retry }: Described,
  locale: Locale,
  field: Subject = {},
  value = '',
): string {
  // What a host or a validator says is shown as it is.
  if (!code || (!params && text)) return String(text ?? '');
  const tokens: Params = { label: field.label, value, example: 1234.5, ...params };
  tokens.count ??= tokens.decimals ?? tokens[code.slice(0, 3)];
  if (wording === 'Time') for (const limit of ['min', 'max']) tokens[limit] &&= locale.time(String(tokens[limit]));
  const written = text ?? field.messages?.[code] ?? (severity === 'error' && !retry ? field.message : undefined);
  if (written) return locale.fill(String(written), tokens);
  const key = [`error.${code}${wording}`, `error.${code}`].find((candidate) => locale.has(candidate));
  return locale.text(key ?? errors.rule, tokens);
}
