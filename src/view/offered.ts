/** Prepares the options of a choice for drawing. */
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

/** An option's label. The "Yes" and "No" that readers give to `true` and `false` are translated. */
export function labelIn(locale: Locale, { value, label }: Option): string | undefined {
  if (value === true && label === 'Yes') return locale.text(words.yes);
  if (value === false && label === 'No') return locale.text(words.no);
  return label;
}

/** Options by their `group`, in the order in which the groups first appear. Those of no group are under `''`. */
export function grouped(options: readonly Option[]): [group: string, options: Option[]][] {
  const groups = new Map<string, Option[]>();
  for (const option of options) {
    const name = asText(option.group);
    const members = groups.get(name);
    if (members) members.push(option);
    else groups.set(name, [option]);
  }
  return [...groups];
}
