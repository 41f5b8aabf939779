/** Messages as a host sees them: plain data with a path and a text, given out by the form or handed to it. */
import { asText } from '../definition/data.js';
import type { Severity } from '../definition/types.js';
import type { Locale } from '../i18n/locale.js';
import type { Finding } from '../model/findings.js';
import { textOf } from './wording.js';

/** An error, a warning or a note about one answer, or about the whole form. */
export interface Message {
  /** A JSON Pointer into the value; `''` for the form. */
  path: string;
  /** Only errors block. */
  severity: Severity;
  text: string;
  /** The rule that was broken, such as `required`. */
  code?: string;
}

/** Words one of the model's findings. */
export const toMessage = ({ path, issue, field }: Finding, locale: Locale): Message => ({
  path,
  severity: issue.severity,
  text: textOf(issue, locale, field),
  ...(issue.code && { code: issue.code }),
});

function readMessage(entry: unknown): Message {
  const given = (typeof entry === 'string' ? { text: entry } : entry) as Partial<Message>;
  // An entry with no words still marks its field, with the general wording of a broken rule.
  const { path, severity, text, code = text ? undefined : 'rule' } = given;
  return {
    path: asText(path),
    severity: severity === 'warning' || severity === 'info' ? severity : 'error',
    text: asText(text),
    code,
  };
}

/**
 * Reads a host's messages. They may come straight from a server, so each entry is taken as well as it can be.
 * Bare text is about the whole form.
 */
export const readMessages = (list: readonly unknown[]): Message[] => list.filter(Boolean).map(readMessage);
