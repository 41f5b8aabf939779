import { asText, isList } from '../definition/data.js';
import { words } from '../i18n/en/form.js';
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';
import { findOption } from '../model/rules/choices.js';
import { answerText } from './number-text.js';
import { labelIn } from './offered.js';

/** The value of a `display` field, as people read it. */
export function displayText({ spec, value = spec.text, options, lenient }: FieldState, locale: Locale): string {
  const textOf = (item: unknown): string => {
    const option = findOption(options, item, spec, lenient);
    if (option?.label !== undefined) return labelIn(locale, option)!;
    if (typeof item === 'boolean') return locale.text(item ? words.yes : words.no);
    if (spec.dateFormat) return locale.time(asText(item), spec.dateFormat);
    return typeof item === 'number' || spec.currency || spec.numberFormat
      ? answerText(item, spec, locale.lang)
      : asText(item);
  };
  return (isList(value) ? value : [value]).map(textOf).join(locale.text(words.comma));
}
