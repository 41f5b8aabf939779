import { asText } from '../definition/data.js';
import type { Severity } from '../definition/types.js';
import type { Locale } from '../i18n/locale.js';
import type { Finding } from '../model/findings.js';
import { textOf } from './wording.js';

export interface Message {
  /** A JSON Pointer into the value; `''` for the form. */
  path: string;
  /** Only errors block. */
  severity: Severity;
  text: string;
  /** The rule that was broken, such as `required`. */
  code?: string;
}

export const toMessage = ({ path, issue, field }: Finding, locale: Locale): Message => ({
  path,
  severity: issue.severity,
  text: textOf(issue, locale, field),
  ...(issue.code && { code: issue.code }),
});

/** A host's list may come straight from a server, so each entry is taken as well as it can be. Bare text is about the form. */
export const readMessages = (list: readonly unknown[]): Message[] =>
  list.filter(Boolean).map((entry) => {
    // An entry with no words still marks its field.
    const {
      path,
      severity,
      text,
      code = text ? undefined : 'rule',
    } = (typeof entry === 'string' ? { text: entry } : entry) as Partial<Message>;
    return {
      path: asText(path),
      severity: severity === 'warning' || severity === 'info' ? severity : 'error',
      text: asText(text),
      code,
    };
  });
