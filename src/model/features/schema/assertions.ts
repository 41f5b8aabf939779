/** The keywords that judge a value by themselves, such as `minimum` and `pattern`. */
import { equal, getOrAdd, isComposite, isList, isRecord, MAX_DATA_DEPTH, type Data } from '../../../definition/data.js';
import { isMultiple } from '../../rules/decimal.js';
import type { Documents } from './documents.js';
import { FORMATS } from './formats.js';
import { allows, typeOf, typesOf } from './keywords.js';

/** Equal values give equal text, whatever the order of their keys. */
function canonical(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || !value) return String(value);
  if (!isComposite(value) || depth >= MAX_DATA_DEPTH) return '';
  const keys = Object.keys(value).sort();
  const members = keys.map((key) => JSON.stringify(key) + canonical(value[key], depth + 1));
  return isList(value) ? `[${members}]` : `{${members}}`;
}

function hasWrongType(schema: Data, value: unknown): boolean {
  const type = typeOf(value);
  if (schema.type === type || schema.type === undefined) return false;
  if (value === null && schema.nullable === true) return false;
  const types = typesOf(schema);
  return types.length > 0 && !allows(types, type);
}

const optionSets = new WeakMap<unknown[], Set<unknown>>();

/** A scalar is looked up, so that many answers among many options stay cheap. */
function isAmong(options: unknown[], value: unknown): boolean {
  if (typeof value === 'object' && value) return options.some((option) => equal(option, value));
  return getOrAdd(optionSets, options, () => new Set(options)).has(value);
}

const hasRepeats = (list: unknown[]): boolean => new Set(list.map((item) => canonical(item))).size < list.length;

/**
 * The keywords of a schema that a value breaks, among those that need no other schema. A wrong type or choice is all
 * there is to say.
 */
export function brokenKeywords(schema: Data, value: unknown, documents: Documents): string[] {
  if (schema.const !== undefined && !equal(schema.const, value)) return ['const'];
  if (isList(schema.enum) && !isAmong(schema.enum, value)) return ['enum'];
  if (hasWrongType(schema, value)) return ['type'];

  const broken: string[] = [];
  const check = (keyword: string, breaks: (limit: number) => boolean): void => {
    const limit = schema[keyword];
    if (Number.isFinite(limit) && breaks(limit as number)) broken.push(keyword);
  };
  const checkCount = (what: string, count: () => number): void => {
    check(`min${what}`, (limit) => count() < limit);
    check(`max${what}`, (limit) => count() > limit);
  };

  if (typeof value === 'number' && Number.isFinite(value)) {
    // Up to draft 4, `exclusiveMinimum` is a flag on `minimum`.
    check('minimum', (limit) => value < limit || (schema.exclusiveMinimum === true && value === limit));
    check('maximum', (limit) => value > limit || (schema.exclusiveMaximum === true && value === limit));
    check('exclusiveMinimum', (limit) => value <= limit);
    check('exclusiveMaximum', (limit) => value >= limit);
    check('multipleOf', (step) => !isMultiple(value, step));
  } else if (typeof value === 'string') {
    checkCount('Length', () => [...value].length);
    if (FORMATS.get(schema.format)?.(value) === false) broken.push('format');
    // What is too long already need not be searched.
    if (!broken.includes('maxLength') && documents.pattern(schema.pattern)?.test(value) === false) {
      broken.push('pattern');
    }
  } else if (isList(value)) {
    checkCount('Items', () => value.length);
    if (schema.uniqueItems === true && hasRepeats(value)) broken.push('uniqueItems');
  } else if (isRecord(value)) {
    checkCount('Properties', () => Object.values(value).filter((member) => member !== undefined).length);
  }
  return broken;
}
