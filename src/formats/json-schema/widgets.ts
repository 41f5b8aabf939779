import { asText } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { formatted } from './scalars.js';
import type { Site } from './site.js';
import { holdsMany } from '../../field-types/built-in.js';

const ALIASES = new Map(
  Object.entries({
    'alt-date': 'date',
    'alt-datetime': 'date-time',
    datetime: 'date-time',
    file: 'data-url',
    range: 'slider',
    toggle: 'switch',
  }),
);

/** Turns a field into the named kind of control, where that suits its value. Returns whether it did. */
export function useWidget(field: Field, written: unknown, site: Site): boolean {
  const name = asText(written)
    .replace(/Widget$/, '')
    .toLowerCase();
  const widget = ALIASES.get(name) ?? name;
  const { type = '', options } = field;
  const become = (change: Field): boolean => !!Object.assign(field, change);

  if (site.source.reading.hasControl(asText(written)))
    return become({ type: asText(written), fields: undefined, item: undefined, branches: undefined });
  if (widget === 'hidden') return become({ hidden: true });
  if (widget === type || (widget === 'files' && type === 'file')) return true;
  if (/^(radio|select|checkboxes|autocomplete)$/.test(widget)) {
    if (type !== 'checkbox')
      return !!options && widget !== (holdsMany(field) ? 'radio' : 'checkboxes') && become({ type: widget });
    // An unticked box is an answer, but a choice of yes or no has to be made.
    const asked = field.implied === false && { implied: undefined, required: true };
    return (
      widget !== 'checkboxes' &&
      become({
        type: widget,
        options: [
          { value: true, label: 'Yes' },
          { value: false, label: 'No' },
        ],
        ...asked,
      })
    );
  }
  if (type === 'checkbox') return widget === 'switch' && become({ type: widget });
  if (/^(number|integer)$/.test(type)) {
    return (
      /^(updown|text)$/.test(widget) ||
      (/^(slider|rating)$/.test(widget) &&
        become({ type: widget, step: field.step ?? (type === 'integer' ? 1 : undefined) }))
    );
  }
  const text = widget === 'text' ? {} : formatted(widget, site);
  const isText = /^(text|textarea|password|date|time|datetime|color|file)$/.test(type) || field.allowCustom;
  return (
    !!text &&
    !!isText &&
    become({ type: 'text', valueFormat: undefined, options: undefined, allowCustom: undefined, ...text })
  );
}

/** Takes an operation from a list or a map, or from the one that follows a tuple's or an object's own fields. */
export function lock(field: Field, operation: NonNullable<Field['lock']>[number]): boolean {
  for (const part of [field, ...(field.fields ?? []).filter(({ path }) => path?.length === 0)]) {
    if (part.type === 'list' || part.type === 'map') part.lock = [...(part.lock ?? []), operation];
  }
  return true;
}
