/** Lets an expression that reads a whole group or list find the answers in it as it would find each alone. */
import { getOrAdd, isComposite, isList, isRecord } from '../../definition/data.js';
import type { Cell } from '../cell.js';
import type { FieldState } from '../field-state.js';

function decodePart(cell: Cell | undefined, part: unknown): unknown {
  if (!cell) return part;
  cell.watch();
  const [field] = cell.fields;
  return field ? field.decode(part) : decodeParts(cell, part);
}

/** `value` may be the record's and not the cell's own, and so have more rows than there are now. */
function decodeParts(cell: Cell, value: unknown): unknown {
  cell.watch();
  const rows = cell.rows?.cells.value;
  if (isList(value)) {
    return value.map((item, index) =>
      decodePart(cell.children?.get(String(index)) ?? rows?.[index] ?? rows?.[0], item),
    );
  }
  if (!isRecord(value)) return value;
  const members = Object.entries(value).map(([key, part]) => [key, decodePart(cell.children?.get(key), part)]);
  return Object.fromEntries(members);
}

/** Makes a structure's `decode` go on into its parts. */
export function decodeInside(field: FieldState): void {
  const decodeWhole = field.decode.bind(field);
  // Each row of a list may read the same large value.
  const known = new WeakMap<object, unknown>();
  field.decode = (stored) => {
    const decode = (): unknown => decodeParts(field.cell!, decodeWhole(stored));
    // While the form's fields are being made, some parts have none yet.
    return isComposite(stored) && field.form.top.peek() ? getOrAdd(known, stored, decode) : decode();
  };
}
