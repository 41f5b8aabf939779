import { PGlite } from '@electric-sql/pglite';
import initSqlJs from 'sql.js';

/** By dialect, a function that runs statements in an empty database and gives the rows of the last. */
export async function openDatabases() {
  const [postgres, { Database }] = await Promise.all([PGlite.create(), initSqlJs()]);
  return {
    pglite: postgres,
    close: () => postgres.close(),
    async postgres(sql) {
      await postgres.exec('BEGIN');
      try {
        return (await postgres.exec(sql)).at(-1).rows;
      } finally {
        await postgres.exec('ROLLBACK');
      }
    },
    async sqlite(sql) {
      const database = new Database();
      try {
        const { columns = [], values = [] } = database.exec(`PRAGMA foreign_keys = ON; ${sql}`).at(-1) ?? {};
        return values.map((row) => Object.fromEntries(row.map((value, index) => [columns[index], value])));
      } finally {
        database.close();
      }
    },
  };
}
