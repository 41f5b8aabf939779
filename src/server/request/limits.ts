/** The limits on a posted value, which keep a client from making the server work without end. */
import { isComposite, isList } from '../../definition/data.js';
import { BODY_LIMITS, pastDepth, type BodyLimits } from '../http/body.js';
import { HttpError } from '../http/problem.js';

/** How large a request may be. */
export interface Limits extends BodyLimits {
  /** Items of all arrays together, and entries of one map. No index in a name may reach it. */
  rows: number;
}

const LIMITS: Limits = { ...BODY_LIMITS, rows: 5000 };

/** The host's limits, with the usual ones for those that it leaves out. Throws a `TypeError` for a bad one. */
export function limitsOf(given: Partial<Limits> = {}): Limits {
  const { bytes = LIMITS.bytes, depth = LIMITS.depth, rows = LIMITS.rows } = given;
  const limits = { bytes, depth, rows };
  for (const [name, limit] of Object.entries(limits)) {
    // Nothing is ever past a limit that is no number, so it would be no limit at all.
    if (typeof limit !== 'number' || Number.isNaN(limit) || limit < 0) {
      throw new TypeError(`limits.${name} must be a number that is not negative, not ${String(limit)}.`);
    }
  }
  return limits;
}

/** The refusal of a request with too many rows. */
export const pastRows = ({ rows }: Limits): HttpError =>
  new HttpError(400, `The request is past the limit of ${rows.toLocaleString('en')} rows.`);

/** What `measure` finds. */
interface ValueSize {
  /** The items of all arrays together. */
  items: number;
  /** The members of the largest object. */
  members: number;
  isTooDeep: boolean;
}

/** Measures a value. It gives up at `depth`, so a circular value ends too. */
export function measure(value: unknown, depth: number): ValueSize {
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

/** Throws an `HttpError` for a value that is past the limits. An object may also have a member for each field. */
export function enforceLimits(value: unknown, limits: Limits, fieldCount: number): void {
  const { items, members, isTooDeep } = measure(value, limits.depth);
  if (isTooDeep) throw pastDepth(limits);
  if (items > limits.rows || members > limits.rows + fieldCount) throw pastRows(limits);
}
