/**
 * Plans the tables for a form's value, in no dialect yet.
 * Groups become columns with longer names, lists of rows become child tables, and what has no fixed shape is JSON.
 */
import type { CheckedField } from '../../definition/check.js';
import { own, toPointer } from '../../definition/data.js';
import { entriesOf } from '../../model/features/schema/keywords.js';
import type { ValueShape } from '../shape.js';
import { columnOf, JSON_COLUMN, type ColumnType, type Widen } from './columns.js';
import { Namer } from './namer.js';

/** A column, with the answer that it holds. */
export interface TableColumn extends ColumnType {
  name: string;
  /** The keys of its answer, from the record or, in a child table, from the row. */
  path: string[];
  required?: boolean;
  default?: unknown;
}

/** The table of a form's records, or of the rows of one of its lists. */
export interface Table {
  name: string;
  /** The column that counts up. It is among `columns` only where the form has a field for it. */
  key: string;
  columns: TableColumn[];
  /**
   * For a list's rows: the table that holds the list, the keys of the list there,
   * and the columns for the owner's key and for the row's index.
   */
  parent?: { table: string; path: string[]; column: string; position: string };
}

/** The tables of one form. */
export interface TablePlan {
  /** The form's own table, then the child tables, each after its parent. */
  tables: Table[];
  /** What is left out. */
  notes: string[];
  /** Knows the names of the tables, which indexes must avoid too. */
  namer: Namer;
}

/** Below MySQL's 1,017 and PostgreSQL's 1,600. */
const MAX_COLUMNS = 1000;

/** The names that PostgreSQL and InnoDB keep for themselves. */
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

type UnnamedColumn = Omit<TableColumn, 'name'>;

/** The `ref` of each value on the way to a place. To meet one again means that the form is recursive there. */
type RefTrail = readonly (string | undefined)[];

/** The values that a table holds: the form's records, or the rows of a list. */
interface TableSource {
  shape: ValueShape;
  /** The keys of the list in its owner's values. */
  path: string[];
  refs: RefTrail;
}

const snakeCase = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '_')
    .replace(/^_|_$/g, '');

/** Whether a value is an object whose keys are all known. */
const isPlainObject = (shape: ValueShape): boolean =>
  !shape.leaf && !shape.item && !shape.variants.length && !shape.isIndexed && shape.members.size > 0;

/** The shape of each row, where a value is an array of rows and nothing else. */
function rowsOf(shape: ValueShape): ValueShape | undefined {
  const list = shape.ofType('list');
  if (!list || list.valueFormat || list.offset) return undefined;
  return shape.leaf || shape.members.size || shape.variants.length ? undefined : shape.item;
}

/** One column for the whole of a value. */
function columnAt(shape: ValueShape, path: string[], isRequired: boolean, widen?: Widen): UnnamedColumn {
  const { leaf, compiled } = shape;
  if (!leaf) {
    const list = shape.ofType('list');
    return { path, ...(list?.valueFormat ? columnOf(list, compiled, []) : JSON_COLUMN) };
  }
  const inputs = shape.specs.filter((spec) => !spec.fault && !compiled.typeOf(spec).isOutput);
  const others = inputs.filter((spec) => spec !== leaf);
  const column: UnnamedColumn = { path, ...columnOf(leaf, compiled, others, widen) };
  const takesNull = (spec: CheckedField): boolean =>
    !!compiled.typeOf(spec).holdsJson || !!spec.options?.some(({ value }) => value === null);
  if (isRequired && !inputs.some(takesNull)) column.required = true;
  if (leaf.default != null) column.default = leaf.default;
  return column;
}

/** Splits the values of one table into its columns, and the lists that need tables of their own. */
function flatten(
  { shape: top, refs: topRefs }: TableSource,
  widen?: Widen,
): { columns: UnnamedColumn[]; lists: TableSource[] } {
  const columns: UnnamedColumn[] = [];
  const lists: TableSource[] = [];

  function visit(shape: ValueShape, path: string[], isRequired: boolean, refs: RefTrail): void {
    const rows = rowsOf(shape);
    const { ref } = rows ?? shape;
    const isRecursive = ref !== undefined && refs.includes(ref);
    const isTop = !path.length;
    // Groups may take half of the columns, so that there is room for the answers that follow them.
    const hasRoom = isTop || columns.length + shape.members.size < MAX_COLUMNS / 2;

    if (rows && isPlainObject(rows) && !isRecursive) {
      lists.push({ shape: rows, path, refs: [...refs, ref] });
    } else if (isPlainObject(shape) && !isRecursive && hasRoom) {
      for (const [key, member] of shape.members) {
        visit(member, [...path, key], isRequired && member.isRequired, [...refs, ref]);
      }
    } else if (!isTop || shape.bound.length > 1) {
      columns.push(columnAt(shape, path, isRequired, widen));
    }
  }

  // The keys of a map or a variant are not known, so the whole value is kept beside the columns of those that are.
  if (!isPlainObject(top) && !top.isIndexed) {
    for (const [key, member] of top.members) visit(member, [key], member.isRequired, topRefs);
  }
  // The last `ref` of a child table is that of its own rows, which is no recursion yet.
  visit(top, [], true, topRefs.slice(0, -1));
  return { columns, lists };
}

/** Columns for the properties that the form's own schema has and no field binds. */
function unboundColumns(root: ValueShape): UnnamedColumn[] {
  if (!isPlainObject(root)) return [];
  return entriesOf(own(root.compiled.definition.schema, 'properties'))
    .filter(([key]) => !root.members.has(key))
    .map(([key]) => ({ path: [key], ...JSON_COLUMN }));
}

/** Names the columns, and picks the key. */
function toTable(name: string, unnamed: UnnamedColumn[], owner?: { table: string; path: string[] }): Table {
  const namer = new Namer(SYSTEM_COLUMNS);
  const columns = unnamed.map((column) => ({ name: namer.take(column.path.join('_') || 'value'), ...column }));
  // Only one column of a table can count up.
  const [counter, ...otherCounters] = columns.filter(({ type }) => type === 'increments');
  for (const column of otherCounters) column.type = 'bigint';
  const hasId = columns.some((column) => column.name.toLowerCase() === 'id');
  const table: Table = { name, key: counter?.name ?? namer.take(hasId ? 'row_id' : 'id'), columns };
  if (owner) table.parent = { ...owner, column: namer.take('parent_id'), position: namer.take('position') };
  return table;
}

/** Plans the tables of a form. Without `name`, the first is named after the definition. */
export function planTables(root: ValueShape, name?: string, widen?: Widen): TablePlan {
  const { definition } = root.compiled;
  const plan: TablePlan = { tables: [], notes: [], namer: new Namer() };

  function addTable(source: TableSource, wantedName: string, pointer: string, parent?: Table): void {
    const flat = flatten(source, widen);
    const columns = parent ? flat.columns : flat.columns.concat(unboundColumns(root));
    const excess = columns.length - MAX_COLUMNS;
    if (excess > 0) {
      const place = pointer || 'the form';
      plan.notes.push(`${place}: ${excess} answers have no room for a column, so "value" holds the whole value`);
      columns.splice(MAX_COLUMNS, excess, { path: [], ...JSON_COLUMN });
    }
    const table = toTable(plan.namer.take(wantedName), columns, parent && { table: parent.name, path: source.path });
    plan.tables.push(table);

    for (const list of flat.lists) {
      const suffix = list.path.length ? list.path.join('_') : 'rows';
      addTable(list, `${table.name}_${suffix}`, `${pointer}${toPointer(...list.path)}/-`, table);
    }
  }

  const formName = name ?? definition.name ?? (snakeCase(definition.title ?? '') || 'form');
  addTable({ shape: root, path: [], refs: [] }, formName, '');
  return plan;
}
