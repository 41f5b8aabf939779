// Run by export.test.js, in its database: PostgreSQL takes longer to start than these take to run.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import initSqlJs from 'sql.js';
import { compileForm } from '../../src/entries/server.ts';
import { compare, isNumeric, shift } from '../../src/model/rules/decimal.ts';

const { Database } = await initSqlJs();
const sqlite = new Database();

const oneOf = fc.constantFrom;
const maybe = (...values) => oneOf(undefined, ...values);
const digits = (most) => fc.stringMatching(new RegExp(`^[1-9]\\d{0,${most}}$`), { size: 'max' });
const fraction = fc.tuple(digits(6), digits(40)).map((parts) => parts.join('.'));
const numbers = fc.oneof(
  fc.integer({ min: -40, max: 40 }).map((quarters) => quarters / 4),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
  oneOf(3e9, -3e9, 2 ** 53, '9007199254740993', '999999999999999.25', 0.125),
  digits(80),
  fraction,
);
const texts = fc.oneof(
  fc.string({ unit: 'binary', minLength: 1 }),
  oneOf('a\0b', 'a\ud800', '007', '1e3', '😀'.repeat(20), 'long'.repeat(20_000)),
);
const clock = oneOf('00:00:00', '14:05:09', '23:59:59.999', '02:30:00.123456');
const instants = fc.tuple(clock, oneOf('', 'Z', '+05:45')).map(([time, zone]) => `2031-04-09T${time}${zone}`);
const OPTIONS = [[1, 3e9], [0.1, 2], ['a', '007'], [true, false], [1, '1'], [null, 'a'], [{ id: 1 }]];
const optionsOf = (values) => values.map((value) => ({ value }));

/** Fields, each with what might be posted to it. */
const KINDS = [
  [
    fc.record({
      type: oneOf('number', 'integer', 'currency', 'slider', 'rating'),
      min: maybe(-1e15, -5, 0.25),
      max: maybe(10, 4e9, 1e15, 1e30),
      step: maybe(1, 0.5, 0.001),
      decimals: maybe(0, 2, 35),
    }),
    numbers,
  ],
  [fc.record({ type: oneOf('text', 'textarea', 'richtext'), maxLength: maybe(20, 90_000) }), texts],
  [oneOf({ type: 'autocomplete' }, { type: 'select', options: ['a'], allowCustom: true }), texts],
  [oneOf({ type: 'autocomplete', source: 'any' }), oneOf('007', 'long'.repeat(100))],
  [oneOf(...OPTIONS.map((values) => ({ type: 'select', options: optionsOf(values) }))), oneOf(...OPTIONS.flat())],
  [oneOf({ type: 'tags' }, { type: 'json' }), fc.array(texts, { minLength: 1, maxLength: 2 })],
  [fc.record({ type: oneOf('datetime'), valueFormat: maybe('utc', 'offset') }), instants],
  [oneOf({ type: 'datetime', valueFormat: 'timestamp' }), oneOf(1.9e12, 1.9e12 + 0.5, -1, '2031-04-09T10:00:00Z')],
  [oneOf({ type: 'time' }), fc.oneof(clock, oneOf('2031-04-09T14:05:00'))],
  [oneOf({ type: 'date' }), oneOf('0001-01-01', '2032-02-29', '9999-12-31')],
  [oneOf({ type: 'integer', min: 0, max: 9, emptyValue: 'none' }), oneOf(3, 'none')],
];
const cases = fc.oneof(
  ...KINDS.map(([field, answer], index) => ({
    weight: index ? 1 : 8,
    arbitrary: fc.tuple(field, fc.boolean(), fc.array(answer, { minLength: 6, maxLength: 6 })),
  })),
);

/** By dialect: makes the table anew, and gives a function that stores a cell and reads it back. */
const tablesIn = (postgres) => ({
  async postgres(sql) {
    await postgres.exec(`DROP TABLE IF EXISTS answers; ${sql}`);
    const insert = 'INSERT INTO answers (x) VALUES ($1) RETURNING x::text';
    return async (cell) => (await postgres.query(insert, [cell])).rows[0].x;
  },
  sqlite(sql) {
    sqlite.exec(`DROP TABLE IF EXISTS answers; ${sql}`);
    return (cell) => sqlite.exec('INSERT INTO answers (x) VALUES (?) RETURNING x', [cell])[0].values[0][0];
  },
});

function isSame(read, cell, isNumber) {
  if (typeof cell === 'boolean') return [String(cell), Number(cell)].includes(read);
  if (isNumber && isNumeric(cell)) return compare(shift(read), cell) === 0;
  return read === cell;
}

/** Declares the tests of columns, given a PGlite. */
export function testColumns(postgres) {
  it('gives every valid answer back from its column', async () => {
    const sources = { any: ({ values = [] }) => values };
    let stored = 0;
    const property = fc.asyncProperty(cases, async ([field, required, answers]) => {
      const form = await compileForm({ fields: [{ name: 'x', required, ...field }] }, { sources });
      const verdicts = await Promise.all(answers.map((x) => form.validate({ x })));
      const valid = verdicts.filter((verdict) => verdict.valid && verdict.value.x !== undefined);
      for (const [dialect, open] of Object.entries(tablesIn(postgres))) {
        const roundTrip = await open(form.toSql({ dialect, table: 'answers' }));
        const [{ type }] = form.toTables({ dialect })[0].columns;
        for (const { value } of valid) {
          const cell = type === 'json' ? JSON.stringify(value.x) : value.x;
          const read = await roundTrip(cell);
          const isNumber = typeof cell === 'number' || ['numeric', 'decimal', 'bigint'].includes(type);
          assert.ok(isSame(read, cell, isNumber), `${dialect} ${type}: ${cell} came back as ${read}`);
          stored++;
        }
      }
    });
    await fc.assert(property, { seed: 14, numRuns: 200, endOnFailure: true });
    assert.ok(stored > 500, `only ${stored} answers were valid`);
  });

  it("spells the wide columns for MySQL, and leaves a field's own column as it is", async () => {
    const fields = [
      { name: 'open', type: 'integer' },
      { name: 'steps', type: 'number', min: 0.25, max: 1e12, step: 0.5 },
      { name: 'at', type: 'time' },
      { name: 'own', type: 'currency', column: { type: 'decimal', precision: 18, scale: 4 } },
      { name: 'short', column: { length: 40 } },
    ];
    const form = await compileForm({ fields });
    const typesIn = (dialect) =>
      [...form.toSql({ dialect }).matchAll(/^ {2}\S+?["`] ?(.*?),?$/gm)].map(([, type]) => type);
    assert.deepEqual(typesIn('mysql').slice(1), ['TEXT', 'DECIMAL(15, 2)', 'TIME(6)', 'DECIMAL(18, 4)', 'VARCHAR(40)']);
    assert.deepEqual(typesIn('sqlite').slice(1), ['', 'DECIMAL(15, 2)', 'TIME', 'DECIMAL(18, 4)', 'VARCHAR(40)']);
  });
}
