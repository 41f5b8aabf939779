import { asText } from '../definition/data.js';
import { describe } from '../i18n/describe.js';
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';
import type { Issue } from '../model/issue.js';

export const textOf = (issue: Issue, locale: Locale, field?: FieldState): string =>
  describe(
    issue,
    locale,
    field?.spec,
    issue.text || field?.spec.message || field?.spec.messages ? (field?.typed?.text ?? asText(field?.value)) : '',
  );
