import { PGlite, type Transaction } from '@electric-sql/pglite';

const SCHEMA = `
  create table suppliers (id bigint generated always as identity primary key, name text not null unique);
  create table products (
    id bigint generated always as identity primary key,
    sku text not null unique,
    name text not null,
    category text not null,
    supplier_id bigint not null references suppliers,
    price numeric(8, 2) not null,
    on_hand bigint not null default 0 check (on_hand >= 0),
    reorder_at integer not null,
    notes text
  );
  create table movements (
    id bigint generated always as identity primary key,
    product_id bigint not null references products,
    happened timestamptz not null default now(),
    change bigint not null,
    reason text not null,
    note text
  );
  create table uploads (id bigint generated always as identity primary key, name text not null, content bytea not null);
`;

/** PostgreSQL, in memory. Queries are tagged templates, in which every `${value}` is a parameter. */
export class Database {
  readonly #connection: PGlite | Transaction;

  private constructor(connection: PGlite | Transaction) {
    this.#connection = connection;
  }

  static async open(): Promise<Database> {
    const connection = await PGlite.create();
    await connection.exec(SCHEMA);
    return new Database(connection);
  }

  async all<Row>(parts: TemplateStringsArray, ...values: unknown[]): Promise<Row[]> {
    const text = parts.reduce((before, part, index) => `${before}$${index}${part}`);
    // PostgreSQL's text can't hold U+0000.
    const parameters = values.map((value) =>
      typeof value === 'string' ? value.replaceAll('\0', '') : (value ?? null),
    );
    return (await this.#connection.query<Row>(text, parameters)).rows;
  }

  async first<Row>(parts: TemplateStringsArray, ...values: unknown[]): Promise<Row | undefined> {
    return (await this.all<Row>(parts, ...values))[0];
  }

  /** Does all of the work, or none if it throws. */
  atomically<Result>(work: (database: Database) => Promise<Result>): Promise<Result> {
    return this.#connection instanceof PGlite
      ? this.#connection.transaction((transaction) => work(new Database(transaction)))
      : work(this);
  }
}
