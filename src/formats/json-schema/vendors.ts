/** Keywords that real schemas carry, although the standard lacks them: those of ajv-errors, Kubeapps, json-editor. */
import { isRecord, own } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { entriesOf } from '../../model/features/schema/keywords.js';
import { memberAccess } from './conditions.js';
import { keywordOf, textOf } from './keywords.js';
import type { SchemaShape, Site } from './types.js';

/** The code of the message for each keyword, where the two differ. */
const MESSAGE_CODES = new Map(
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

/** ajv-errors gives one message for all failures, or one for each keyword. */
function applyErrorMessage(field: Field, written: unknown): void {
  if (typeof written === 'string' && !field.fields) field.message = written;
  const messages = entriesOf(written).flatMap(([keyword, text]) =>
    typeof text === 'string' ? [[MESSAGE_CODES.get(keyword) ?? keyword, text] as const] : [],
  );
  if (messages.length) field.messages = Object.fromEntries(messages);
}

/** When to show a value of a Helm chart. Kubeapps hides it while another is on, or has a given value. */
function helmVisibility(hidden: unknown): string | undefined {
  const path = textOf(isRecord(hidden) ? (hidden.path ?? hidden.condition) : hidden);
  if (!path) return undefined;
  const other = `$root${memberAccess(path.split('/'))}`;
  const hidingValue = own(hidden, 'value') ?? true;
  if (hidingValue === true) return `!${other}`;
  if (hidingValue === false) return other;
  return `${other} !== ${JSON.stringify(textOf(hidingValue))}`;
}

function applyHidden(field: Field, hidden: unknown): void {
  if (hidden === true) field.hidden = true;
  const visibleWhen = helmVisibility(hidden);
  if (!visibleWhen) return;
  field.visibleWhen = visibleWhen;
  field.keepWhenHidden = true;
}

/** Whether json-editor's `options` holds nothing but what is honoured. */
export const areAllRead = (options: unknown): boolean =>
  isRecord(options) && Object.keys(options).every((key) => key === 'hidden' || key === 'enum_titles');

/** Gives a field the messages of `errorMessage` and, if it is a property, hides it as `hidden` asks. */
export function applyVendorKeywords(field: Field, { main }: SchemaShape, { key }: Site): void {
  applyErrorMessage(field, keywordOf(main, 'errorMessage'));
  if (key !== undefined) applyHidden(field, keywordOf(main, 'hidden') ?? own(keywordOf(main, 'options'), 'hidden'));
}
