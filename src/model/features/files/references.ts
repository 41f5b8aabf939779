/** Tells text that stands for a stored file from text that stands for nothing. */
import { asText, getOrAdd, isComposite, own } from '../../../definition/data.js';
import type { Cell } from '../../cell.js';
import type { FieldState } from '../../field-state.js';
import { entriesOf } from './file-info.js';

/** Nearly any text is a relative address, so only what looks like one counts. */
const ADDRESS_SHAPES = [
  /^(?!javascript:|vbscript:)[a-z][a-z\d+.-]*:\/\/\S/i,
  /^blob:\S/,
  // `/uploads/7`, `../cv.pdf`
  /^\.{0,2}\/\S/,
  // `cv.pdf`, `cv.pdf?v=2`
  /^[^\s:\\/?#]+\.\d?[a-z][a-z\d]{0,7}([?#]\S*)?$/i,
  // `uploads/my cv.pdf`, `files/7`, and not `n/a`
  /^[^\s:\\/]+\/(?=.*[.\d])\S/,
];

/** Whether a text holds a file's content itself. */
export const isDataUrl = (text: string): boolean => /^data:[^,]*,/i.test(text);

/** Whether a text says where a file is, or holds it. */
export const isAddress = (text: string): boolean => isDataUrl(text) || ADDRESS_SHAPES.some((shape) => shape.test(text));

/** The keys that lead to a cell. Rows move and entries are renamed, so `null` stands for any of those. */
function keysTo({ parent, key }: Cell): (string | number | null)[] {
  if (!parent) return [];
  const isMovable = key === undefined || parent.fields.some(({ spec }) => spec.type === 'map');
  return [...keysTo(parent), isMovable ? null : key];
}

function valuesAt(record: unknown, keys: readonly (string | number | null)[]): unknown[] {
  const membersOf = (value: unknown): unknown[] => (isComposite(value) ? Object.values(value) : []);
  return keys.reduce(
    (values: unknown[], key) => values.flatMap((value) => (key === null ? membersOf(value) : [own(value, key)])),
    [record],
  );
}

/** By record and place, so that the rows of a list search the record once. */
const recorded = new WeakMap<object, Map<string, Set<string>>>();

/** Whether the host has given this entry for the field, in the record or as a default. It may be a key of its own. */
export function isFromHost(field: FieldState, entry: unknown): boolean {
  const { record } = field.form;
  const text = asText(entry);
  const entriesIn = (stored: unknown): string[] =>
    entriesOf(field.codec ? field.codec.read(stored) : stored).map(asText);
  if (entriesIn(field.spec.default).includes(text)) return true;
  if (!isComposite(record)) return record === text;
  const keys = keysTo(field.cell!);
  const byPlace = getOrAdd(recorded, record, () => new Map());
  const held = getOrAdd(byPlace, JSON.stringify(keys), () => new Set(valuesAt(record, keys).flatMap(entriesIn)));
  return held.has(text);
}
