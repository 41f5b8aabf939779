/** Writes the SQL that creates a form's tables. */
import { asText, toPointer } from '../../definition/data.js';
import type { ValueShape } from '../shape.js';
import { defaultLiteral } from './defaults.js';
import { DIALECTS, isJson, isLarge, type Dialect, type Spelling } from './dialects.js';
import { fitRow, INDEXED_LENGTH, MAX_INDEXES } from './mysql.js';
import { planTables, type Table, type TableColumn, type TablePlan } from './tables.js';

export { DIALECTS, type Dialect };

/** The options of `toSql` and `toTables`. */
export interface SqlOptions {
  /** `postgres` unless told. */
  dialect?: Dialect;
  /** The name of the form's own table. Without it, the definition's `name` or `title`. */
  table?: string;
}

/** Spells the tables of one form in one dialect, and adds to the plan's notes what that dialect can't express. */
class SqlWriter {
  readonly plan: TablePlan;
  readonly dialect: Dialect;
  readonly #spelling: Spelling;

  constructor(shape: ValueShape, { dialect = 'postgres', table }: SqlOptions) {
    if (!Object.hasOwn(DIALECTS, dialect)) {
      const known = Object.keys(DIALECTS).join(', ');
      throw new TypeError(`The dialect "${asText(dialect)}" is not known. Expected one of: ${known}.`);
    }
    this.plan = planTables(shape, table, DIALECTS[dialect].widen);
    this.dialect = dialect;
    this.#spelling = DIALECTS[dialect];
  }

  /** The columns that the dialect has room for, without the table's key. */
  columnsOf(table: Table): TableColumn[] {
    const wanted = table.columns.filter(({ name }) => name !== table.key);
    if (this.dialect !== 'mysql') return wanted;
    const { columns, leftOut } = fitRow(wanted);
    for (const column of leftOut) {
      this.#note(table, column, `a row has no room for it, so "${columns.at(-1)!.name}" holds the whole value`);
    }
    return columns;
  }

  /** `CREATE TABLE`, and `CREATE INDEX` for each index. */
  statementsOf(table: Table): string[] {
    const { quoteName, keyType, tableOptions = '' } = this.#spelling;
    const { parent } = table;
    const columns = this.columnsOf(table);
    const lines = [`${quoteName(table.key)} ${keyType}`];
    if (parent) {
      lines.push(`${quoteName(parent.column)} BIGINT NOT NULL`, `${quoteName(parent.position)} INTEGER NOT NULL`);
    }
    lines.push(...columns.map((column) => this.#column(table, column)));
    if (parent) {
      const owner = this.plan.tables.find(({ name }) => name === parent.table)!;
      const ownerKey = `${quoteName(owner.name)} (${quoteName(owner.key)})`;
      lines.push(`FOREIGN KEY (${quoteName(parent.column)}) REFERENCES ${ownerKey} ON DELETE CASCADE`);
    }
    const create = `CREATE TABLE ${quoteName(table.name)} (\n  ${lines.join(',\n  ')}\n)${tableOptions};`;
    return [create, ...this.#indexes(table, columns)];
  }

  #note(table: Table, { path }: TableColumn, what: string): void {
    this.plan.notes.push(`${table.name} ${toPointer(...path)}: ${what}`);
  }

  #typeOf({ type, length, precision, scale }: TableColumn): string {
    if (type === 'varchar') return `VARCHAR(${length})`;
    if (type === 'decimal') return `DECIMAL(${precision}, ${scale})`;
    if (type === 'time' && precision) return `TIME(${precision})`;
    return this.#spelling.types[type] ?? type.toUpperCase();
  }

  #column(table: Table, column: TableColumn): string {
    const words = [this.#spelling.quoteName(column.name), this.#typeOf(column)];
    if (column.required) words.push('NOT NULL');
    if (column.default !== undefined) {
      const literal = defaultLiteral(column, this.#spelling);
      if (literal) words.push(`DEFAULT ${literal}`);
      else this.#note(table, column, "its default, which the column can't hold");
    }
    if (column.type === 'numeric' && this.dialect === 'mysql') {
      this.#note(table, column, 'that it is a number, which takes a min, a max and decimals, or a column');
    }
    if (column.type === 'scalar' && this.dialect !== 'sqlite') {
      this.#note(table, column, 'the type of its answer, which comes back as text unless it has a column');
    }
    return words.filter(Boolean).join(' ');
  }

  /** With `length`, the index holds only so many characters of each value. */
  #index(table: Table, column: Pick<TableColumn, 'name' | 'unique'>, length?: number): string {
    const { quoteName } = this.#spelling;
    const create = column.unique ? 'CREATE UNIQUE INDEX' : 'CREATE INDEX';
    const name = this.plan.namer.take(`${table.name}_${column.name}_index`);
    const indexed = quoteName(column.name) + (length ? `(${length})` : '');
    return `${create} ${quoteName(name)} ON ${quoteName(table.name)} (${indexed});`;
  }

  #indexes(table: Table, columns: readonly TableColumn[]): string[] {
    const isMysql = this.dialect === 'mysql';
    const indexes: string[] = [];
    for (const column of columns.filter(({ unique, index }) => unique || index)) {
      if (isJson(column.type) && this.dialect !== 'sqlite') {
        this.#note(table, column, 'an index on JSON');
      } else if (isMysql && indexes.length === MAX_INDEXES) {
        this.#note(table, column, 'an index past the most that a table takes');
      } else {
        const isTooLong = isMysql && (isLarge(column.type) || (column.length ?? 0) > INDEXED_LENGTH);
        indexes.push(this.#index(table, column, isTooLong ? INDEXED_LENGTH : undefined));
      }
    }
    if (table.parent) indexes.push(this.#index(table, { name: table.parent.column }));
    return indexes;
  }
}

/** The tables as `toSql` makes them with the same options. */
export function tablesOf(shape: ValueShape, options: SqlOptions): Table[] {
  const writer = new SqlWriter(shape, options);
  const { tables } = writer.plan;
  if (writer.dialect !== 'mysql') return tables;
  return tables.map((table) => {
    const keyColumns = table.columns.filter(({ name }) => name === table.key);
    return { ...table, columns: [...keyColumns, ...writer.columnsOf(table)] };
  });
}

/** The statements that create a form's tables, under a comment that lists what they can't express. */
export function toSql(shape: ValueShape, options: SqlOptions): string {
  const writer = new SqlWriter(shape, options);
  const { tables, notes } = writer.plan;
  const statements = tables.map((table) => `${writer.statementsOf(table).join('\n')}\n`).join('\n');
  if (!notes.length) return statements;
  // A line break in a field's name would end the comment.
  const comment = notes.map((note) => `--   ${note.replace(/[\s\p{Cc}]+/gu, ' ')}\n`).join('');
  return `-- Not expressed here:\n${comment}\n${statements}`;
}
