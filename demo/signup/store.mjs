// Stores a sign-up in the tables that follow from the form.

const quoted = (name) => `"${name.replaceAll('"', '""')}"`;
const answerAt = (value, path) => path.reduce((part, key) => part?.[key], value);

/** Stores a value in the tables of `form.toTables()`, with its rows in the child tables. Resolves with its key. */
export async function insert(database, tables, value, table = tables[0], links = []) {
  const cells = [...links, ...table.columns.map(({ name, path }) => [name, answerAt(value, path) ?? null])];
  const {
    rows: [{ key }],
  } = await database.query(
    `INSERT INTO ${quoted(table.name)} (${cells.map(([name]) => quoted(name))})
      VALUES (${cells.map((_, index) => `$${index + 1}`)})
      RETURNING ${quoted(table.key)} AS key`,
    cells.map(([, answer]) => answer),
  );
  for (const child of tables.filter(({ parent }) => parent?.table === table.name)) {
    const { path, column, position } = child.parent;
    for (const [index, row] of (answerAt(value, path) ?? []).entries()) {
      await insert(database, tables, row, child, [
        [column, key],
        [position, index],
      ]);
    }
  }
  return key;
}
