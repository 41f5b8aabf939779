// Runs the MySQL output in a server of your own, in a database that it makes and drops:
// node --import tsx scripts/check-mysql.mjs SOCKET [FOLDER...]
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtInTypes } from '../src/field-types/built-in.ts';
import { compileForm } from '../src/entries/server.ts';

const [socket, ...folders] = process.argv.slice(2);
if (!socket) throw new Error('Name the socket of a MySQL or MariaDB server.');

const DATABASE = `dynamic_form_${process.pid}`;
const NASTY = "x\"'`\\'); DROP TABLE y; --*/\n\u2028 é 字 😀";
const many = (count, field) => ({
  fields: Array.from({ length: count }, (_, index) => ({ name: `f${index}`, ...field })),
});
const list = (name, fields = [{ name: 'a', column: { index: true } }]) => ({ name, type: 'list', fields });

/** Forms at the limits of a row, a name and an index. */
const HARD = {
  'every type': {
    fields: [...builtInTypes.byName.keys()].map((type) => ({
      type,
      name: type,
      default: NASTY,
      column: { unique: true },
    })),
  },
  'odd names': {
    name: NASTY,
    fields: [NASTY, 'id', 'ID', 'e', 'é', 'İ', 'i', 'ς', 'σ', 'DB_ROW_ID', 'FTS_DOC_ID', 'a ', ' ', '', 'a\0b'].map(
      (name) => ({ name, default: NASTY, column: { index: true } }),
    ),
  },
  'long names': { name: 'n'.repeat(90), fields: [list('a', [list('b')]), list('c')] },
  'long text': many(5, { maxLength: 16_000, default: 'x', column: { unique: true } }),
  'short text': many(300, { maxLength: 60 }),
  'usual text': many(300, {}),
  'text areas': many(600, { type: 'textarea' }),
  decimals: many(900, { type: 'number', column: { type: 'decimal', precision: 65 } }),
  numbers: many(2100, { type: 'number' }),
  indexes: many(80, { type: 'integer', column: { index: true } }),
};

function run(sql) {
  const { error, status, stdout, stderr } = spawnSync(
    'mysql',
    [
      '--no-defaults',
      `--socket=${socket}`,
      '--default-character-set=utf8mb4',
      '--batch',
      '--skip-column-names',
      '--binary-mode',
    ],
    { input: sql, encoding: 'utf8' },
  );
  if (error) throw error;
  if (status) throw new Error(stderr.split('\n').find((line) => line.startsWith('ERROR')) ?? stderr);
  return stdout.trim();
}

/** Runs `work` in a database whose own character set is not Unicode, as is MariaDB's unless told. */
function inDatabase(work) {
  run(`CREATE DATABASE ${DATABASE} CHARACTER SET latin1`);
  try {
    work((sql) => run(`USE ${DATABASE};\n${sql}`));
  } finally {
    run(`DROP DATABASE ${DATABASE}`);
  }
}

const quoted = (name) => `\`${name.replaceAll('`', '``')}\``;
const unhex = (text) => Buffer.from(text, 'hex').toString();
const SAMPLES = { json: "'{}'", date: "'2031-04-09'", time: "'14:05'", datetime: "'2031-04-09 14:05'" };

/** A value that takes the most room in InnoDB's page: text of up to 40 bytes is never moved out of it. */
function fullest(type, length) {
  if (type === 'varchar' && length < 64) return `REPEAT('😀', ${length})`;
  return /char|text|blob/.test(type) ? `REPEAT('1', ${type === 'char' ? length : 40})` : (SAMPLES[type] ?? '0');
}

function fillTables(query) {
  const columns = query(
    `SELECT HEX(table_name), data_type, character_maximum_length FROM information_schema.columns
      WHERE table_schema = DATABASE() ORDER BY table_name, ordinal_position`,
  );
  const rows = new Map();
  for (const [table, type, length] of columns.split('\n').map((line) => line.split('\t'))) {
    rows.set(table, [...(rows.get(table) ?? []), fullest(type, Number(length))]);
  }
  const inserts = [...rows].map(([table, values]) => `INSERT INTO ${quoted(unhex(table))} VALUES (${values});`);
  query(`SET foreign_key_checks = 0; ${inserts.join('\n')}`);
}

const files = folders.flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.json'))
    .map((file) => join(folder, file)),
);
const forms = [...Object.entries(HARD), ...files.map((file) => [file, readFileSync(file)])];
const failures = [];
for (const [name, metadata] of forms) {
  try {
    const sql = (await compileForm(metadata)).toSql({ dialect: 'mysql' });
    inDatabase((query) => {
      query(sql);
      fillTables(query);
    });
  } catch (error) {
    failures.push(`${name}: ${error.message.slice(0, 300)}`);
  }
}

const defaults = await compileForm({
  name: 't',
  fields: [
    { name: 'a', default: NASTY },
    { name: 'b', type: 'textarea', default: NASTY },
    { name: 'c', type: 'textarea', default: "it's 😀" },
    { name: 'd', type: 'json', default: [NASTY] },
  ],
});
for (const mode of ['TRADITIONAL', 'NO_BACKSLASH_ESCAPES']) {
  inDatabase((query) => {
    const row = query(
      `SET sql_mode = '${mode}'; ${defaults.toSql({ dialect: 'mysql' })} INSERT INTO t () VALUES ();
        SELECT HEX(a), HEX(b), HEX(c), HEX(JSON_UNQUOTE(JSON_EXTRACT(d, '$[0]'))) FROM t`,
    );
    assert.deepEqual(row.split('\t').map(unhex), [NASTY, NASTY, "it's 😀", NASTY], `defaults under ${mode}`);
  });
}

console.log([...failures, `${run('SELECT VERSION()')}: ${forms.length} forms, ${failures.length} failures`].join('\n'));
process.exitCode = failures.length ? 1 : 0;
