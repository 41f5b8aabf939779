/** Words the value of a `display` field. */
import { asText, isList } from '../definition/data.js';
import { words } from '../i18n/en/form.js';
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';
import { findOption } from '../model/rules/choices.js';
import { answerText } from './number-text.js';
import { labelIn } from './offered.js';

function itemText(item: unknown, { spec, options, lenient }: FieldState, locale: Locale): string {
  const option = findOption(options, item, spec, lenient);
  if (option?.label !== undefined) return labelIn(locale, option)!;
  if (typeof item === 'boolean') return locale.text(item ? words.yes : words.no);
  if (spec.dateFormat) return locale.time(asText(item), spec.dateFormat);
  const isNumber = typeof item === 'number' || spec.currency || spec.numberFormat;
  return isNumber ? answerText(item, spec, locale.lang) : asText(item);
}

/** The value, or else the field's `text`, as people read it: by its option's label, or as a date or an amount. */
export function displayText(field: FieldState, locale: Locale): string {
  const { value = field.spec.text } = field;
  const items = isList(value) ? value : [value];
  return items.map((item) => itemText(item, field, locale)).join(locale.text(words.comma));
}
