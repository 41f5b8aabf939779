/** The JSON Schema of one answer, for each kind of field. A type's `storage.ts` can build on these. */
import type { CheckedField } from '../../definition/check.js';
import type { Data } from '../../definition/data.js';
import { toRegExp } from '../../definition/pattern.js';
import { isMultiple } from '../../model/rules/decimal.js';
import type { SchemaContext } from './storage-contract.js';

/** JSON Schema's names for the formats of text that it knows. */
const SCHEMA_FORMATS = new Map([
  ['email', 'email'],
  ['url', 'uri'],
]);

/** Validators divide in binary, and so refuse 0.07 as a multiple of 0.01. Multiples of this are exact. */
const FINEST_EXACT_STEP = 1 / 64;

const toNumber = (limit: unknown): number | undefined =>
  limit !== undefined && Number.isFinite(Number(limit)) ? Number(limit) : undefined;

/** A lower limit as `minLength` or `minItems` takes it: at least 1 for a required answer, and nothing for 0. */
export function minCount(limit: unknown, isRequired = false): number | undefined {
  const count = Math.max(Math.trunc(toNumber(limit) ?? 0), isRequired ? 1 : 0);
  return count || undefined;
}

/** An upper limit as `maxLength` or `maxItems` takes it: a whole number that is not negative. */
export function maxCount(limit: unknown): number | undefined {
  const number = toNumber(limit);
  return number === undefined ? undefined : Math.max(Math.trunc(number), 0);
}

function distinct(values: unknown[]): unknown[] {
  const byJson = new Map(values.map((value) => [JSON.stringify(value), value]));
  return [...byJson.values()];
}

function patternOf({ pattern }: CheckedField, context: SchemaContext): string | undefined {
  if (!pattern) return undefined;
  // A field's pattern must match the whole answer, and a schema's may match any part of it.
  if (toRegExp(pattern).unicode) return `^(?:${pattern})$`;
  context.leaveOut('a pattern that is not valid with the u flag');
  return undefined;
}

/** A string, with the field's format, lengths and pattern. */
export function textSchema(spec: CheckedField, context: SchemaContext): Data {
  if (spec.format === 'tel') context.leaveOut('the form of a tel');
  return {
    type: 'string',
    format: SCHEMA_FORMATS.get(spec.format ?? ''),
    minLength: minCount(spec.minLength, context.isRequired),
    maxLength: maxCount(spec.maxLength),
    pattern: patternOf(spec, context),
  };
}

function multipleOf({ min, step }: CheckedField, context: SchemaContext): number | undefined {
  if (!step) return undefined;
  const isExact = step > 0 && Number.isInteger(step / FINEST_EXACT_STEP);
  // A field counts its steps from `min`, and a schema from zero.
  if (isExact && isMultiple(toNumber(min) ?? 0, step)) return step;
  context.leaveOut('step');
  return undefined;
}

/** A number or an integer, within the field's limits. */
export function numberSchema(spec: CheckedField, context: SchemaContext): Data {
  return {
    type: context.type.isWhole ? 'integer' : 'number',
    minimum: toNumber(spec.min),
    maximum: toNumber(spec.max),
    multipleOf: multipleOf(spec, context),
  };
}

/** The values for on and off. A required toggle must be on. */
export function toggleSchema(spec: CheckedField, { isRequired }: SchemaContext): Data {
  const { checkedValue = true, uncheckedValue = false } = spec;
  if (isRequired) return { const: checkedValue };
  if (checkedValue === true && uncheckedValue === false) return { type: 'boolean' };
  return { enum: distinct([checkedValue, uncheckedValue]) };
}

/** One of the options, or any text where the field takes that. Options that the definition lacks may be anything. */
export function choiceSchema(spec: CheckedField, { type }: SchemaContext): Data {
  if (spec.source || spec.optionsFrom) return {};
  const values = distinct((spec.options ?? []).map(({ value }) => value));
  const takesFreeText = spec.allowCustom ?? (type.takesAnyText && !spec.options);
  if (!takesFreeText) return values.length ? { enum: values } : { not: {} };
  if (values.every((value) => typeof value === 'string')) return { type: 'string' };
  return { anyOf: [{ enum: values }, { type: 'string' }] };
}

/** A string. Its spelling is for each type of time to add. */
export function timeSchema({ min, max }: CheckedField, context: SchemaContext): Data {
  if (min !== undefined || max !== undefined) context.leaveOut('min and max of a time');
  return { type: 'string' };
}

/** The schema that takes any value. */
export const anySchema = (): Data => ({});
