import { own, toPointer } from '../../definition/data.js';
import { entriesOf } from '../../model/features/schema/keywords.js';
import type { Shape } from '../shape.js';
import { columnOf, JSON_COLUMN, type ColumnType } from './columns.js';

export interface TableColumn extends ColumnType {
  name: string;
  /** The keys of its answer, from the record or, in a child table, from the row. */
  path: string[];
  required?: boolean;
  default?: unknown;
}

export interface Table {
  name: string;
  /** The column that counts up. It is among `columns` only where the form has a field for it. */
  key: string;
  columns: TableColumn[];
  /** Of a list's rows: the table that holds the list, the keys of the list there, and the columns for the owner's key and the row's index. */
  parent?: { table: string; path: string[]; column: string; position: string };
}

/** Below MySQL's 1,017 and PostgreSQL's 1,600. */
const MOST_COLUMNS = 1000;
/** PostgreSQL cuts a name at 63 bytes, and MySQL puts `_ibfk_1` after a table's. */
const MOST_BYTES = 52;
/** PostgreSQL's and InnoDB's. */
const SYSTEM_COLUMNS = [
  'tableoid',
  'xmin',
  'cmin',
  'xmax',
  'cmax',
  'ctid',
  'db_row_id',
  'db_trx_id',
  'db_roll_ptr',
  'fts_doc_id',
];

const snakeCase = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '_')
    .replace(/^_|_$/g, '');

/** To MySQL `İ` is `i`, and `ς` is `σ`. */
const caseless = (name: string): string => name.toLowerCase().replaceAll('\u0307', '').toUpperCase();

/** Gives names that every dialect takes and tells apart. */
export class Namer {
  readonly #taken: Set<string>;

  constructor(taken: string[] = []) {
    this.#taken = new Set(taken.map(caseless));
  }

  take(wanted: string): string {
    const letters = [
      ...wanted
        .replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u{10000}-\u{10ffff}]/gu, '_')
        .replace(/^(?=sqlite_)/i, '_')
        .slice(0, MOST_BYTES),
    ];
    while (new TextEncoder().encode(letters.join('')).length > MOST_BYTES) letters.pop();
    const base = letters.join('').trimEnd() || '_';
    let name = base;
    for (let count = 2; this.#taken.has(caseless(name)); count++) name = `${base}_${count}`;
    this.#taken.add(caseless(name));
    return name;
  }
}

const isPlainObject = (shape: Shape): boolean =>
  !shape.leaf && !shape.item && !shape.variants.length && !shape.isIndexed && shape.members.size > 0;

/** Groups become columns with longer names, lists of rows become child tables, and whatever has no fixed shape is JSON. */
export function toTables(root: Shape, name?: string): { tables: Table[]; notes: string[]; namer: Namer } {
  const { definition } = root.compiled;
  const tables: Table[] = [];
  const notes: string[] = [];
  const namer = new Namer();

  function addTable(
    shape: Shape,
    wanted: string,
    at: string,
    refs: unknown[],
    owner?: { table: string; path: string[] },
  ): void {
    const table: Table = { name: namer.take(wanted), key: '', columns: [] };
    const found: Omit<TableColumn, 'name'>[] = [];
    const lists: [Shape, string[], unknown[]][] = [];
    tables.push(table);

    function visit(place: Shape, path: string[], required: boolean, open: unknown[]): void {
      const { leaf } = place;
      const list = place.ofType('list');
      const rows =
        list && !list.valueFormat && !list.offset && !leaf && !place.members.size && !place.variants.length
          ? place.item
          : undefined;
      const ref = (rows ?? place).ref;
      const isEndless = ref !== undefined && open.includes(ref);
      if (rows && isPlainObject(rows) && !isEndless) lists.push([rows, path, [...open, ref]]);
      else if (
        isPlainObject(place) &&
        !isEndless &&
        (!path.length || found.length + place.members.size < MOST_COLUMNS / 2)
      ) {
        for (const [key, member] of place.members)
          visit(member, [...path, key], required && member.isRequired, [...open, ref]);
      } else if (path.length || place.bound.length > 1) {
        const column = leaf
          ? columnOf(leaf, root.compiled.typeOf(leaf).kind)
          : list?.valueFormat
            ? columnOf(list, 'structure')
            : JSON_COLUMN;
        found.push({
          path,
          ...column,
          ...(required && leaf && { required }),
          ...(leaf?.default != null && { default: leaf.default }),
        });
      }
    }

    // The keys of a map or a variant are not known, so the whole value is kept beside the columns of those that are.
    const isOpenEnded = !isPlainObject(shape);
    if (isOpenEnded && !shape.isIndexed)
      for (const [key, member] of shape.members) visit(member, [key], member.isRequired, refs);
    visit(shape, [], true, owner ? refs.slice(0, -1) : refs);
    if (!owner && !isOpenEnded)
      for (const [key] of entriesOf(own(definition.schema, 'properties')))
        if (!shape.members.has(key)) found.push({ path: [key], ...JSON_COLUMN });
    if (found.length > MOST_COLUMNS) {
      notes.push(
        `${at || 'the form'}: ${found.length - MOST_COLUMNS} answers have no room for a column, so "value" holds the whole value`,
      );
      found.splice(MOST_COLUMNS, Infinity, { path: [], ...JSON_COLUMN });
    }

    const names = new Namer(SYSTEM_COLUMNS);
    table.columns = found.map((column) => ({ name: names.take(column.path.join('_') || 'value'), ...column }));
    const [counter, ...others] = table.columns.filter(({ type }) => type === 'increments');
    for (const other of others) other.type = 'bigint';
    table.key =
      counter?.name ?? names.take(table.columns.some((column) => column.name.toLowerCase() === 'id') ? 'row_id' : 'id');
    if (owner) table.parent = { ...owner, column: names.take('parent_id'), position: names.take('position') };
    for (const [rows, path, open] of lists)
      addTable(
        rows,
        [table.name, ...path].join('_') + (path.length ? '' : '_rows'),
        `${at}${toPointer(...path)}/-`,
        open,
        { table: table.name, path },
      );
  }

  addTable(root, name ?? definition.name ?? (snakeCase(definition.title ?? '') || 'form'), '', []);
  return { tables, notes, namer };
}
