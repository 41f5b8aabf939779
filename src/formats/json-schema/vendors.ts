import { isRecord, own } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { entriesOf } from '../../model/features/schema/keywords.js';
import { memberAccess } from './conditions.js';
import type { Shape } from './shape.js';
import { keywordOf, textOf, type Site } from './site.js';

const CODES = new Map(
  Object.entries({
    minimum: 'min',
    maximum: 'max',
    minItems: 'min',
    maxItems: 'max',
    multipleOf: 'step',
    enum: 'option',
    const: 'option',
    uniqueItems: 'unique',
  }),
);

/** Kubeapps hides a value of a Helm chart while another is on, or has a given value. */
function helmCondition(hidden: unknown): string | undefined {
  const path = textOf(isRecord(hidden) ? (hidden.path ?? hidden.condition) : hidden);
  const subject = path && `$root${memberAccess(path.split('/'))}`;
  const value = own(hidden, 'value') ?? true;
  return (
    subject &&
    (typeof value === 'boolean' ? `${value ? '!' : ''}${subject}` : `${subject} !== ${JSON.stringify(textOf(value))}`)
  );
}

/** Whether json-editor's `options` holds nothing but what is honoured. */
export const areAllRead = (options: unknown): boolean =>
  isRecord(options) && Object.keys(options).every((key) => /^(hidden|enum_titles)$/.test(key));

/** Keywords that are no part of the standard, but that real schemas carry: those of ajv-errors, Kubeapps and json-editor. */
export function applyVendorKeywords(field: Field, { main }: Shape, { key }: Site): void {
  const message = keywordOf(main, 'errorMessage');
  const hidden = keywordOf(main, 'hidden') ?? own(keywordOf(main, 'options'), 'hidden');
  if (typeof message === 'string' && !field.fields) field.message = message;
  const messages = entriesOf(message).filter((entry): entry is [string, string] => typeof entry[1] === 'string');
  if (messages.length)
    field.messages = Object.fromEntries(messages.map(([keyword, text]) => [CODES.get(keyword) ?? keyword, text]));
  if (key === undefined) return;
  const visibleWhen = helmCondition(hidden);
  if (hidden === true) field.hidden = true;
  else if (visibleWhen) Object.assign(field, { visibleWhen, keepWhenHidden: true });
}
