/** What lists, maps, variants and recursive parts have in common. */
import type { CheckedField } from '../../../definition/check.js';
import { isEmpty, isRecord } from '../../../definition/data.js';
import type { Cell } from '../../cell.js';
import type { FieldState } from '../../field-state.js';

/** Cells below this depth get no rows, entries or recursive parts. */
const MAX_DEPTH = 128;

/** A field's own `fields`, or those that its `ref` names. */
export const fieldsOf = ({ spec, form }: FieldState): CheckedField[] | undefined =>
  spec.ref === undefined ? spec.fields : form.compiled.definition.definitions![spec.ref]!.fields;

/** What each row of a list, or each value of a map, is. */
export function itemOf(field: FieldState): CheckedField {
  const fields = fieldsOf(field);
  return field.spec.item ?? (fields ? { type: 'group', fields, columns: field.spec.columns } : { type: 'text' });
}

/** The answers at a cell, without the defaults of an untouched record. */
export const answersAt = (cell: Cell): unknown => (cell.edited ? cell.output : cell.stored);

/** Whether a value is absent, `null`, or a text, a list or an object with nothing in it. */
export const holdsNothing = (value: unknown): boolean =>
  isRecord(value) ? !Object.keys(value).length : isEmpty(value);

/** An unticked box looks answered, so as a new row or entry it says no. Any other item starts with no answer. */
export function untickedValue(item: CheckedField, { form }: FieldState): unknown {
  const { uncheckedValue = false } = item;
  const hasDefault = item.default !== undefined || item.defaultFrom !== undefined;
  return form.compiled.typeOf(item).kind === 'toggle' && !hasDefault ? uncheckedValue : undefined;
}

/** Data that contains itself, or is absurdly deep, is kept but not opened any further. */
export function isBottomless(cell: Cell): boolean {
  const stored = cell.stored;
  const isObject = typeof stored === 'object' && stored !== null;
  let depth = 0;
  for (let above = cell.parent; above; above = above.parent) {
    depth++;
    if (depth > MAX_DEPTH || (isObject && above.stored === stored)) return true;
  }
  return false;
}

/** Whether a number of rows or entries is below the field's `max`. */
export const hasRoom = ({ max = Infinity }: CheckedField, count: number): boolean => count < Number(max);

/** Whether a number of rows or entries is above the field's `min`. */
export const hasSpare = ({ min = 0 }: CheckedField, count: number): boolean => count > Number(min);

/** The keys of a field's value that the fields around it bind, also those that are made after it. */
export function keysBeside({ cell, form, parent }: FieldState): Set<string> {
  const keysOf = (specs: readonly CheckedField[] = []): string[] =>
    specs.flatMap((spec) => {
      const key = spec.path ? spec.path[0] : spec.name;
      const { kind } = form.compiled.typeOf(spec);
      if (kind === 'container' || (key === undefined && spec.type === 'group')) return keysOf(spec.fields);
      return key === undefined || kind === 'content' ? [] : String(key);
    });
  const keys: string[] = [];
  for (let outer = parent; outer && outer.scope.cell === cell; outer = outer.parent) {
    const chosen = outer.structure && 'chosen' in outer.structure ? outer.structure.chosen.peek() : -1;
    keys.push(...keysOf(outer.spec.branches?.[chosen]?.fields ?? fieldsOf(outer)));
  }
  return new Set(keys);
}
