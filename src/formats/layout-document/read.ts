import { isList, isRecord, own, toPointer } from '../../definition/data.js';
import { MetadataError, type Report } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Field } from '../../definition/types.js';
import type { Reader } from '../format.js';
import { readField, textOf } from './field.js';

/** A row or a field, which waits for something to place it. */
interface Listed {
  written: unknown;
  at: string;
  isPlaced?: boolean;
}

/** Rows or fields by their ids, from an array of objects that have one, or from an object's keys. */
function byId(all: unknown, noun: 'row' | 'field', report: Report): Map<string, Listed> {
  const entries = new Map<string, Listed>();
  if (!isList(all) && !isRecord(all))
    throw new MetadataError(
      `A layout document needs "${noun}s", ${noun === 'row' ? 'an array' : 'an object'}.`,
      `/${noun}s`,
    );
  for (const [key, written] of Object.entries(all)) {
    const at = toPointer(`${noun}s`, key);
    const id = isList(all) ? textOf(own(written, 'id') ?? own(written, `${noun}Id`)) : key;
    if (id === undefined) report('error', at, `A ${noun} needs an "id".`);
    else if (entries.has(id)) report('error', at, `Another ${noun} has the id "${id}"; the first one counts.`);
    else enforce('fields', entries.set(id, { written, at }).size, at);
  }
  return entries;
}

export const read: Reader = (metadata, reading) => {
  const { report } = reading;
  const layouts = own(metadata, 'layouts');
  if (!isList(layouts)) throw new MetadataError('A layout document needs "layouts", an array.', '/layouts');
  const rows = byId(own(metadata, 'rows'), 'row', report);
  const fields = byId(own(metadata, 'fields'), 'field', report);
  const layoutIds = new Set<string>();
  const readFields = new Map<string, Field>();
  let count = 0;

  /** Reads each entry of a list. The count bounds a document that places the same long row many times. */
  function each(
    list: unknown,
    at: string,
    expected: string,
    readOne: (entry: unknown, at: string) => Field | undefined,
  ): Field[] {
    if (!isList(list)) return (report('error', at, `Expected an array of ${expected}.`), []);
    enforce('fields', (count += list.length), at);
    return list.flatMap((entry, index) => readOne(entry, `${at}/${index}`) ?? []);
  }

  function place(entries: Map<string, Listed>, noun: string, id: unknown, at: string): Listed | undefined {
    const key = textOf(id);
    const entry = key === undefined ? undefined : entries.get(key);
    if (entry) entry.isPlaced = true;
    else if (id != null && id !== '')
      report('error', at, key === undefined ? `Expected the id of a ${noun}.` : `There is no ${noun} "${key}".`);
    return entry;
  }

  function readCell(id: unknown, at: string): Field {
    const entry = place(fields, 'field', id, at);
    if (!entry) return { type: 'column', fields: [], origin: at };
    if (!readFields.has(entry.at)) readFields.set(entry.at, readField(entry.written, textOf(id)!, entry.at, reading));
    return readFields.get(entry.at)!;
  }

  function readRow(id: unknown, at: string): Field | undefined {
    const entry = place(rows, 'row', id, at);
    const key = own(entry?.written, 'columns') == null && own(entry?.written, 'fields') != null ? 'fields' : 'columns';
    return (
      entry && {
        type: 'row',
        fields: each(own(entry.written, key), `${entry.at}/${key}`, 'field ids', readCell),
        origin: entry.at,
      }
    );
  }

  function readLayout(layout: unknown, at: string): Field {
    const id = textOf(own(layout, 'id') ?? own(layout, 'layoutId'));
    if (id !== undefined && layoutIds.has(id))
      report('warning', at, `Another layout has the id "${id}". Both are drawn.`);
    if (id !== undefined) layoutIds.add(id);
    const columns = each(own(layout, 'columns'), `${at}/columns`, 'columns', (ids, origin) => ({
      type: 'column',
      fields: each(ids, origin, 'row ids', readRow),
      origin,
    }));
    const title = textOf(own(layout, 'title'));
    const body: Field = { type: 'row', fields: columns };
    return title ? { type: 'section', label: title, fields: [body], origin: at } : { ...body, origin: at };
  }

  const drawn = each(layouts, '/layouts', 'layouts', readLayout);
  for (const [id, { at, isPlaced }] of rows)
    if (!isPlaced) report('warning', at, `No layout places the row "${id}", so it is not drawn.`);
  for (const [id, { at, isPlaced }] of fields)
    if (!isPlaced) report('warning', at, `No row that is drawn places the field "${id}". Its value is kept.`);
  const forHost = ['actions', 'template'].flatMap((key) =>
    own(metadata, key) === undefined ? [] : [[key, own(metadata, key)] as const],
  );
  return { fields: drawn, ...(forHost.length > 0 && { props: Object.fromEntries(forHost) }) };
};
