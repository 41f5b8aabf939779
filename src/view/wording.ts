/** Puts the model's issues into words. */
import { asText } from '../definition/data.js';
import { describe } from '../i18n/describe.js';
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';
import type { Issue } from '../model/issue.js';

/** The message for an issue, in the form's language or in the field's own words. */
export function textOf(issue: Issue, locale: Locale, field?: FieldState): string {
  // Only an author's own wording can quote the answer. Reading it for any other would draw the message at every key.
  const mayQuote = issue.text || field?.spec.message || field?.spec.messages;
  const answer = mayQuote ? (field?.typed?.text ?? asText(field?.value)) : '';
  return describe(issue, locale, field?.spec, answer);
}
