import { asText } from '../definition/data.js';
import type { Option } from '../definition/types.js';
import { words } from '../i18n/en/form.js';
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';

/** The options to draw, and those of them that are chosen. An answer that is no longer offered is drawn too. */
export function offered(field: FieldState): { options: readonly Option[]; chosen: Option[] } {
  const { options } = field;
  const chosen = field.chosen.map((value) => field.optionFor(value) ?? { value, label: asText(value) });
  const extra = chosen.filter((option) => !options.includes(option));
  return { options: extra.length ? [...options, ...extra] : options, chosen };
}

/** An option's label. The "Yes" and "No" that readers give to `true` and `false` are the catalogue's words. */
export const labelIn = (locale: Locale, { value, label }: Option): string | undefined =>
  value === !!value && label === (value ? 'Yes' : 'No') ? locale.text(value ? words.yes : words.no) : label;

/** Options by their `group`, in the order in which the groups first appear. */
export function grouped(options: readonly Option[]): [group: string, options: Option[]][] {
  const groups = new Map<string, Option[]>();
  for (const option of options) {
    const name = asText(option.group);
    (groups.get(name) ?? groups.set(name, []).get(name)!).push(option);
  }
  return [...groups];
}
