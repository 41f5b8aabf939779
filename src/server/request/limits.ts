import { isComposite, isList } from '../../definition/data.js';
import { BODY_LIMITS, type BodyLimits } from '../http/body.js';
import { HttpError } from '../http/problem.js';

export interface Limits extends BodyLimits {
  /** Items of all arrays together, and entries of one map. No index in a name may reach it. */
  rows: number;
}

const LIMITS: Limits = { ...BODY_LIMITS, rows: 5000 };

/** One that is no number would be no limit at all, as nothing is past it. */
export function limitsOf(given: Partial<Limits> = {}): Limits {
  const { bytes = LIMITS.bytes, depth = LIMITS.depth, rows = LIMITS.rows } = given;
  const limits = { bytes, depth, rows };
  for (const [name, limit] of Object.entries(limits)) {
    if (typeof limit !== 'number' || !(limit >= 0))
      throw new TypeError(`limits.${name} must be a number that is not negative, not ${String(limit)}.`);
  }
  return limits;
}

export const pastRows = ({ rows }: Limits): HttpError =>
  new HttpError(400, `The request is past the limit of ${rows.toLocaleString('en')} rows.`);
export const pastDepth = ({ depth }: Limits): HttpError =>
  new HttpError(400, `The request is past the limit of ${depth} levels of nesting.`);

/** Counts the items of a value's arrays and the members of its largest object. It gives up at `depth`, so a circle ends. */
export function measure(value: unknown, depth: number): { items: number; members: number; isTooDeep: boolean } {
  const size = { items: 0, members: 0, isTooDeep: false };
  const visit = (part: unknown, level: number): void => {
    if (!isComposite(part)) return;
    size.isTooDeep ||= level >= depth;
    if (size.isTooDeep) return;
    const inner = Object.values(part);
    if (isList(part)) size.items += part.length;
    else size.members = Math.max(size.members, inner.length);
    for (const each of inner) visit(each, level + 1);
  };
  visit(value, 0);
  return size;
}

/** `fields` is the form's own number of them, for which an object may have members besides. */
export function enforceLimits(value: unknown, limits: Limits, fields: number): void {
  const { items, members, isTooDeep } = measure(value, limits.depth);
  if (isTooDeep) throw pastDepth(limits);
  if (items > limits.rows || members > limits.rows + fields) throw pastRows(limits);
}
