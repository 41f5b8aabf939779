import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { definitionSchema } from '../../scripts/build/definition-schema.mjs';
import * as members from '../../src/definition/members.ts';
import { compileForm } from '../../src/entries/server.ts';
import { testColumns } from './columns.js';
import { typeErrors } from './compile-types.js';
import { openDatabases } from './databases.js';
import { asQuery, ORDER } from './support.js';
import { builtInTypes } from '../../src/field-types/built-in.js';

const NASTY = "x\"'`\\'); DROP TABLE y; --*/\n@ts-ignore\u2028${z}";
const TREE = {
  definitions: {
    node: {
      fields: [
        { name: 'name', required: true },
        { name: 'kids', type: 'list', ref: 'node' },
      ],
    },
  },
  fields: [{ name: 'top', type: 'group', ref: 'node' }],
};
const EVERY = { fields: [...builtInTypes.byName.keys()].map((type) => ({ type, name: type, default: NASTY })) };
const demo = (name) => readFileSync(new URL(`../../demo/forms/${name}.json`, import.meta.url));
const forms = await Promise.all(
  [
    ORDER,
    TREE,
    EVERY,
    { fields: [] },
    { type: 'string' },
    ...['gallery', 'order', 'jet', 'loopar', 'wavemaker', 'dynamic-schema', 'layout-document'].map(demo),
  ].map((metadata) => compileForm(metadata)),
);
const [order, tree] = forms;
const databases = await openDatabases();
after(() => databases.close());

describe('SQL columns', () => testColumns(databases.pglite));

describe('SQL', () => {
  it('gives each type its column, and a list its child table', async () => {
    const form = await compileForm({
      name: 'book',
      fields: [
        { name: 'title', required: true, maxLength: 80, column: { unique: true } },
        { name: 'price', type: 'currency', min: 0, max: 1000, decimals: 2, default: 5 },
        { name: 'why', required: true, visibleWhen: 'price' },
        { name: 'at', type: 'datetime' },
        { name: 'shelf', type: 'group', fields: [{ name: 'row', type: 'integer', min: 1, max: 9, required: true }] },
        { name: 'tags', type: 'tags' },
        { name: 'loans', type: 'list', fields: [{ name: 'back', type: 'checkbox', default: false }] },
      ],
    });
    assert.equal(
      form.toSql({ dialect: 'mysql' }),
      `CREATE TABLE 'book' (
  'id' BIGINT AUTO_INCREMENT PRIMARY KEY,
  'title' VARCHAR(80) NOT NULL,
  'price' DECIMAL(10, 4) DEFAULT 5,
  'why' LONGTEXT,
  'at' LONGTEXT,
  'shelf_row' INTEGER,
  'tags' JSON
) DEFAULT CHARSET=utf8mb4;
CREATE UNIQUE INDEX 'book_title_index' ON 'book' ('title');

CREATE TABLE 'book_loans' (
  'id' BIGINT AUTO_INCREMENT PRIMARY KEY,
  'parent_id' BIGINT NOT NULL,
  'position' INTEGER NOT NULL,
  'back' BOOLEAN DEFAULT FALSE,
  FOREIGN KEY ('parent_id') REFERENCES 'book' ('id') ON DELETE CASCADE
) DEFAULT CHARSET=utf8mb4;
CREATE INDEX 'book_loans_parent_id_index' ON 'book_loans' ('parent_id');
`.replaceAll("'", '`'),
    );
  });

  // scripts/check-mysql.mjs runs such forms in a server.
  describe('for MySQL', () => {
    it('lists the columns that its tables have', async () => {
      const form = await compileForm({ fields: Array.from({ length: 300 }, (_, index) => ({ name: `f${index}` })) });
      const written = [...form.toSql({ dialect: 'mysql' }).matchAll(/^ {2}`(\w+)`/gm)].map(([, name]) => name);
      assert.deepEqual(['id', ...form.toTables({ dialect: 'mysql' })[0].columns.map(({ name }) => name)], written);
      assert.deepEqual([written.at(-1), form.toTables()[0].columns.length], ['value', 300]);
    });

    const sqlOf = async (count, field) =>
      (
        await compileForm({ fields: Array.from({ length: count }, (_, index) => ({ name: `f${index}`, ...field })) })
      ).toSql({ dialect: 'mysql' });
    const countOf = (sql, text) => sql.split(text).length - 1;

    it('widens short text only where a row would not fit its page', async () => {
      assert.equal(countOf(await sqlOf(30, { maxLength: 60 }), 'VARCHAR(60)'), 30);
      assert.equal(countOf(await sqlOf(40, { maxLength: 60 }), 'VARCHAR(64)'), 40);
    });

    it('names each answer and index that has no room, and keeps the whole value', async () => {
      const sql = await sqlOf(300, { maxLength: 255 });
      assert.deepEqual(
        ['VARCHAR(255)', ' TEXT', 'has no room', '`value` JSON'].map((text) => countOf(sql, text)),
        [54, 140, 106, 1],
      );
      const indexed = await sqlOf(70, { type: 'integer', column: { index: true } });
      assert.deepEqual(
        ['CREATE INDEX', 'an index past'].map((text) => countOf(indexed, text)),
        [62, 8],
      );
    });

    it('gives long text its default as an expression, with no quote inside', async () => {
      assert.match(await sqlOf(1, { type: 'textarea', default: 'a' }), /LONGTEXT DEFAULT \('a'\)/);
      assert.match(
        await sqlOf(1, { type: 'textarea', default: "'" }),
        /LONGTEXT DEFAULT \(CONVERT\(X'27' USING utf8mb4\)\)/,
      );
    });
  });

  for (const dialect of ['postgres', 'sqlite']) {
    const run = databases[dialect];

    it(`runs in ${dialect} for every type and format`, async () => {
      for (const form of forms) {
        assert.equal((await run(`${form.toSql({ dialect, table: 't' })} SELECT count(*) AS n FROM t`))[0].n, 0);
      }
    });

    it(`keeps names and defaults as text in ${dialect}`, async () => {
      const names = [NASTY, 'id', 'ID', 'xmin', '', 'é'.repeat(90), `${'é'.repeat(90)}2`, 'a\0b'];
      const form = await compileForm({
        name: NASTY,
        fields: [
          ...names.map((name) => ({ name, default: NASTY })),
          { name: 'n', type: 'integer', default: NASTY, column: { type: NASTY, length: NASTY } },
        ],
      });
      const table = `"${form.toTables()[0].name.replaceAll('"', '""')}"`;
      const [row] = await run(`${form.toSql({ dialect })} INSERT INTO ${table} DEFAULT VALUES; SELECT * FROM ${table}`);
      assert.deepEqual(Object.values(row), [1, ...names.map(() => NASTY), null]);
    });

    it(`removes rows with their owner, and takes a very wide form, in ${dialect}`, async () => {
      const fill =
        'INSERT INTO "order" (email) VALUES (\'a\'); INSERT INTO order_lines (parent_id, position) VALUES (1, 0);';
      assert.deepEqual(
        await run(`${order.toSql({ dialect })} ${fill} SELECT CAST(qty AS INTEGER) AS qty FROM order_lines`),
        [{ qty: 1 }],
      );
      assert.deepEqual(
        await run(`${order.toSql({ dialect })} ${fill} DELETE FROM "order"; SELECT * FROM order_lines`),
        [],
      );
      const sql = (
        await compileForm({ fields: Array.from({ length: 2100 }, (_, index) => ({ name: `f${index}` })) })
      ).toSql({ dialect });
      assert.match(sql, /^-- Not expressed/);
      assert.deepEqual(await run(`${sql} SELECT value FROM form`), []);
    });
  }
});

describe('the JSON Schema of a value', () => {
  const compile = (form) => new Ajv2020({ strict: false, validateFormats: false }).compile(form.toJsonSchema());

  it('is one that Ajv takes, for every type and format', () =>
    forms.forEach((form) => assert.equal(typeof compile(form), 'function')));

  it('agrees with the server, and says what it leaves out', async () => {
    const accepts = compile(order);
    for (const value of [
      {},
      { size: 1 },
      { size: 3 },
      { extras: ['bow'] },
      { extras: 'bow' },
      { lines: [{ qty: 0 }] },
      { lines: [{ qty: 2, price: 0.07 }] },
      { post: { town: 5 } },
      { email: '' },
    ]) {
      const verdict = await order.validate({ email: 'a@b.example', ...value });
      assert.equal(accepts(verdict.value), verdict.valid, JSON.stringify(value));
    }
    assert.equal(
      order.toJsonSchema().$comment,
      'Not expressed here:\n/note: visibleWhen\n/lines/-/price: step\n/total: compute',
    );
  });

  it('takes what an emptied default leaves', async () => {
    const form = await compileForm({
      fields: [
        { name: 'count', type: 'integer', default: 1 },
        { name: 'code', minLength: 2, default: 'ab' },
        { name: 'tags', type: 'tags', min: 1, default: ['a'] },
      ],
    });
    const { value } = await form.receive(asQuery('count=&code='));
    assert.deepEqual(value, { count: null, code: '', tags: [] });
    assert.ok(compile(form)(value));
  });

  it('follows recursion and variants', async () => {
    assert.deepEqual(
      [{ kids: [{ name: 'b' }] }, { kids: [{}] }].map((top) => compile(tree)({ top: { name: 'a', ...top } })),
      [true, false],
    );
    const variant = compile(
      await compileForm({
        fields: [
          {
            name: 'v',
            type: 'variant',
            branches: [{ fields: [{ name: 'a', required: true }] }, { fields: [{ path: [], type: 'number' }] }],
          },
        ],
      }),
    );
    assert.deepEqual(
      [{ a: 'x' }, 5, { a: 'x', b: 1 }, 'x'].map((v) => variant({ v })),
      [true, true, false, false],
    );
  });
});

it('writes types that compile, and that tell a right value from a wrong one', async () => {
  const nasty = await compileForm({
    title: NASTY,
    fields: [{ name: NASTY, label: NASTY, type: 'select', options: [NASTY], visibleWhen: 'true' }],
  });
  const circle = await compileForm({
    $defs: { a: { anyOf: [{ $ref: '#/$defs/a' }, { type: 'string' }] } },
    type: 'object',
    properties: { a: { $ref: '#/$defs/a' } },
  });
  const sources = Object.fromEntries(
    [...forms, nasty, circle].map((form, index) => [`${index}.ts`, form.toTypeScript()]),
  );
  const wrongUses = ['{}', '{ email: "a", size: 3 }', '{ email: "a", lines: [{}] }', '{ email: "a", other: 1 }'].map(
    (value, index) => `// @ts-expect-error\nexport const wrong${index}: Order = ${value};`,
  );
  sources['use.ts'] = `${order.toTypeScript()}
    export const right: Order = { email: 'a', size: 2, extras: ['bow'], lines: [{ qty: 1 }] };
    ${wrongUses.join('\n')}`;
  assert.deepEqual(typeErrors(sources), []);
  assert.match(order.toTypeScript(), /Not expressed here:[^/]*minimum[^]*\/total: compute/);
});

describe('the JSON Schema of a definition', async () => {
  const schema = await definitionSchema();
  const accepts = new Ajv({ strictTypes: false }).compile(schema);

  it('has the members that the checks know', () => {
    const { Field, Action, Rule, Layout } = schema.definitions;
    const pairs = [
      [schema, members.FORM_MEMBERS],
      [Field, builtInTypes.members],
      [Action, members.ACTION_MEMBERS],
      [Rule, members.RULE_MEMBERS],
      [Layout, members.LAYOUT_MEMBERS],
    ];
    for (const [{ properties }, known] of pairs) {
      assert.deepEqual(Object.keys(properties).sort(), [...known.keys()].sort());
    }
  });

  it('takes real definitions, and marks slips', () => {
    for (const definition of [
      ORDER,
      TREE,
      JSON.parse(demo('gallery')),
      { fields: [{ type: 'stars', glow: 1, label: { en: 'A' } }] },
    ]) {
      assert.ok(accepts(definition), JSON.stringify(accepts.errors));
    }
    for (const field of [{ requierd: true }, { required: 'yes' }, { labelEdge: 'left' }]) {
      assert.equal(accepts({ fields: [field] }), false);
    }
  });
});
