/** Tells the answers that a person or a record gave from those that the definition supplied. */
import { equal, isList, isRecord, own } from '../../../definition/data.js';
import type { Cell } from '../../cell.js';
import { isFixed } from './branch-fit.js';

/** Cells that hold a default, a computed or an implied value, each with that value. */
export type Supplied = Map<Cell, unknown>;

/** The default of the structure at a cell, while the cell stores it. */
export const storedDefault = ({ fields, stored }: Cell): unknown =>
  fields.some(({ spec, kind }) => kind === 'structure' && spec.default === stored) ? stored : undefined;

/**
 * A cell's output without what the definition supplied, which is noted in `supplied`. What that holds already counts
 * as supplied too. `inherited` is the cell's part of the default of a structure above it.
 */
export function givenAt(cell: Cell, supplied: Supplied, inherited?: unknown): unknown {
  const { output, stored, edited, children, rows } = cell;
  const fallback = storedDefault(cell) ?? inherited;
  const isDerived = cell.fields.some((field) => field.kept && (field.spec.compute || isFixed(field.spec)));
  const isKnown = supplied.has(cell) && equal(supplied.get(cell), output);
  const isDefault = stored === undefined || (fallback !== undefined && equal(stored, fallback));
  if (isDerived || (!edited && (isKnown || isDefault))) {
    supplied.set(cell, output);
    return undefined;
  }
  if (isList(output) && rows) {
    return output.map((item, index) => {
      const row = cell.find(String(index));
      return (row && isRecord(item) ? givenAt(row, supplied) : item) ?? (isRecord(item) ? {} : item);
    });
  }
  if (!isRecord(output) || !children) return output;
  const members = Object.entries(output).flatMap(([key, value]) => {
    const child = children.get(key);
    const given = child ? givenAt(child, supplied, own(fallback, key)) : value;
    return given === undefined ? [] : [[key, given]];
  });
  return members.length ? Object.fromEntries(members) : undefined;
}
