/**
 * Reads a layout document (WedgeKit's "metadata"), in which layouts place rows by id, and rows place fields by id:
 *
 *     { "layouts": [{ "id": "main", "columns": [["who"]] }],
 *       "rows": [{ "id": "who", "columns": ["given"] }],
 *       "fields": { "given": { "type": "form.input", "label": "Given name" } } }
 */
import { isList, isRecord, own, toPointer } from '../../definition/data.js';
import { MetadataError, type Report } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Definition, Field } from '../../definition/types.js';
import type { Reader, Reading } from '../format.js';
import { unlessEmpty } from '../shared/objects.js';
import { readField, textOf } from './field.js';

/** A row or a field of the document. It is drawn only if something places it. */
interface Placeable {
  written: unknown;
  at: string;
  isPlaced?: boolean;
}

/** Rows or fields by their ids, from an array of objects that have one, or from an object's keys. */
function byId(all: unknown, noun: 'row' | 'field', report: Report): Map<string, Placeable> {
  if (!isList(all) && !isRecord(all)) {
    const expected = noun === 'row' ? 'an array' : 'an object';
    throw new MetadataError(`A layout document needs "${noun}s", ${expected}.`, `/${noun}s`);
  }
  const entries = new Map<string, Placeable>();
  for (const [key, written] of Object.entries(all)) {
    const at = toPointer(`${noun}s`, key);
    const id = isList(all) ? textOf(own(written, 'id') ?? own(written, `${noun}Id`)) : key;
    if (id === undefined) {
      report('error', at, `A ${noun} needs an "id".`);
    } else if (entries.has(id)) {
      report('error', at, `Another ${noun} has the id "${id}"; the first one counts.`);
    } else {
      entries.set(id, { written, at });
      enforce('fields', entries.size, at);
    }
  }
  return entries;
}

/** Follows the ids of one document from its layouts down to its fields. */
class LayoutWalk {
  readonly #reading: Reading;
  readonly #report: Report;
  readonly #rows: Map<string, Placeable>;
  readonly #fields: Map<string, Placeable>;
  readonly #layoutIds = new Set<string>();
  /** A field that is placed twice is read, and reported on, once. */
  readonly #readFields = new Map<Placeable, Field>();
  /** How many entries have been met. Its limit stops a document that places the same long row many times. */
  #count = 0;

  constructor(metadata: unknown, reading: Reading) {
    this.#reading = reading;
    this.#report = reading.report;
    this.#rows = byId(own(metadata, 'rows'), 'row', reading.report);
    this.#fields = byId(own(metadata, 'fields'), 'field', reading.report);
  }

  /** Reads the layouts, and then warns about the rows and fields that they have left out. */
  read(layouts: unknown[]): Field[] {
    const fields = this.#readEach(layouts, '/layouts', 'layouts', (layout, at) => this.#readLayout(layout, at));
    for (const [id, { at, isPlaced }] of this.#rows) {
      if (!isPlaced) this.#report('warning', at, `No layout places the row "${id}", so it is not drawn.`);
    }
    for (const [id, { at, isPlaced }] of this.#fields) {
      if (!isPlaced) this.#report('warning', at, `No row that is drawn places the field "${id}". Its value is kept.`);
    }
    return fields;
  }

  #readLayout(layout: unknown, at: string): Field {
    const id = textOf(own(layout, 'id') ?? own(layout, 'layoutId'));
    if (id !== undefined) {
      if (this.#layoutIds.has(id)) this.#report('warning', at, `Another layout has the id "${id}". Both are drawn.`);
      this.#layoutIds.add(id);
    }
    const readColumn = (rowIds: unknown, origin: string): Field => this.#readColumn(rowIds, origin);
    const columns = this.#readEach(own(layout, 'columns'), `${at}/columns`, 'columns', readColumn);
    const title = textOf(own(layout, 'title'));
    const body: Field = { type: 'row', fields: columns };
    return title ? { type: 'section', label: title, fields: [body], origin: at } : { ...body, origin: at };
  }

  #readColumn(rowIds: unknown, origin: string): Field {
    const fields = this.#readEach(rowIds, origin, 'row ids', (id, at) => this.#readRow(id, at));
    return { type: 'column', fields, origin };
  }

  #readRow(id: unknown, at: string): Field | undefined {
    const row = this.#place(this.#rows, 'row', id, at);
    if (!row) return undefined;
    const key = own(row.written, 'columns') == null && own(row.written, 'fields') != null ? 'fields' : 'columns';
    const readCell = (fieldId: unknown, origin: string): Field => this.#readCell(fieldId, origin);
    const fields = this.#readEach(own(row.written, key), `${row.at}/${key}`, 'field ids', readCell);
    return { type: 'row', fields, origin: row.at };
  }

  /** A cell that names no field leaves a gap. */
  #readCell(id: unknown, at: string): Field {
    const entry = this.#place(this.#fields, 'field', id, at);
    if (!entry) return { type: 'column', fields: [], origin: at };
    const field = this.#readFields.get(entry) ?? readField(entry.written, textOf(id)!, entry.at, this.#reading);
    this.#readFields.set(entry, field);
    return field;
  }

  #readEach(
    list: unknown,
    at: string,
    expected: string,
    readOne: (entry: unknown, at: string) => Field | undefined,
  ): Field[] {
    if (!isList(list)) {
      this.#report('error', at, `Expected an array of ${expected}.`);
      return [];
    }
    this.#count += list.length;
    enforce('fields', this.#count, at);
    return list.flatMap((entry, index) => readOne(entry, `${at}/${index}`) ?? []);
  }

  /** Finds a row or a field, and marks it as placed. An empty id is a gap on purpose, and no error. */
  #place(entries: Map<string, Placeable>, noun: string, id: unknown, at: string): Placeable | undefined {
    if (id == null) return undefined;
    const key = textOf(id);
    if (key === undefined) {
      this.#report('error', at, `Expected the id of a ${noun}.`);
      return undefined;
    }
    const entry = entries.get(key);
    if (entry) entry.isPlaced = true;
    else if (key) this.#report('error', at, `There is no ${noun} "${key}".`);
    return entry;
  }
}

/** Turns a layout document into a definition. Its `actions` and `template` go to the host unchanged, as `props`. */
export const read: Reader = (metadata, reading) => {
  const layouts = own(metadata, 'layouts');
  if (!isList(layouts)) throw new MetadataError('A layout document needs "layouts", an array.', '/layouts');
  const definition: Definition = { fields: new LayoutWalk(metadata, reading).read(layouts) };
  const props = unlessEmpty({ actions: own(metadata, 'actions'), template: own(metadata, 'template') });
  if (props) definition.props = props;
  return definition;
};
