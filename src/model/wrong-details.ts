/** The quick look that decides whether a page fetches `features/details.ts`. It errs on the side of fetching. */
import type { CheckedField } from '../definition/check.js';
import { isRecord } from '../definition/data.js';
import type { Constraints } from '../definition/types.js';
import type { FieldType } from './field-type.js';
import { readTime } from './rules/time.js';

/** The members that have members or words of their own. */
const DETAILED_MEMBERS = [
  'source',
  'search',
  'optionKeys',
  'column',
  'branches',
  'notes',
  'hideOn',
  'lock',
  'tooltipSide',
] as const;

const TEXT_FORMAT = /^(email|url|tel)?$/;

function hasSoundLimits({ min, max, step, minLength, maxLength }: Constraints, { kind, name }: FieldType): boolean {
  if (step! <= 0 || minLength! > maxLength!) return false;
  // What can't be read is `undefined`, which is in order with nothing.
  const read = (limit: unknown): unknown => {
    if (kind === 'time') return readTime(name, limit);
    return typeof limit === 'number' ? limit : undefined;
  };
  return (min ?? max) === undefined || read(min ?? max)! <= read(max ?? min)!;
}

/** False for a field in which those checks would surely find nothing, as in most. */
export const mayHaveWrongDetails = (field: CheckedField, type: FieldType): boolean =>
  DETAILED_MEMBERS.some((member) => field[member]) ||
  !TEXT_FORMAT.test(field.format ?? '') ||
  ![field, ...(field.rules ?? [])].every((limits) => hasSoundLimits(limits, type)) ||
  // An option has its value and its label by now.
  !!field.options?.some((option) => Object.keys(option).length > 2 || isRecord(option.value));
