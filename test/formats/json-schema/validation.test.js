import assert from 'node:assert/strict';
import { test } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { Documents } from '../../../src/model/features/schema/documents.ts';
import { SchemaValidator } from '../../../src/model/features/schema/validator.ts';
import { liveModel, SEEDED } from '../../support/live-model.js';
import { object, schemaForm, text } from './support.js';

// Few keys and few scalars, so that random values often meet random schemas.
const key = fc.constantFrom('a', 'b', 'c');
const scalar = fc.constantFrom(null, true, false, 0, 1, 2.5, -3, '', 'a', 'ab', 'b1');
const small = fc.nat(2);
const type = fc.constantFrom('string', 'number', 'integer', 'boolean', 'null', 'array', 'object');
const { value, schema } = fc.letrec((tie) => {
  const inner = tie('schema');
  const some = fc.array(inner, { minLength: 1, maxLength: 3 });
  const named = fc.dictionary(key, inner, { noNullPrototype: true });
  const keys = fc.uniqueArray(key, { maxLength: 2 });
  const loosely = (members, requiredKeys = []) => fc.record(members, { requiredKeys, noNullPrototype: true });
  return {
    value: fc.oneof(
      { maxDepth: 2 },
      scalar,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    ),
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        loosely({
          type: fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 })),
          default: scalar,
          minimum: small,
          maxLength: small,
          pattern: fc.constant('b'),
        }),
        loosely({ enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }) }, ['enum']),
        loosely({ const: scalar, required: keys }),
        fc.boolean(),
      ),
      loosely(
        {
          type: fc.constant('object'),
          properties: named,
          required: keys,
          additionalProperties: inner,
          dependentRequired: fc.dictionary(key, keys, { noNullPrototype: true }),
        },
        ['properties'],
      ),
      loosely({
        type: fc.constant('array'),
        items: inner,
        prefixItems: some,
        minItems: small,
        uniqueItems: fc.boolean(),
      }),
      loosely({ properties: named, if: inner, then: inner, else: inner, dependentSchemas: named }),
      fc
        .tuple(fc.constantFrom('allOf', 'anyOf', 'oneOf'), some, loosely({ properties: named, not: inner }))
        .map(([keyword, list, rest]) => ({ ...rest, [keyword]: list })),
    ),
  };
});

const ajv = new Ajv({ strict: false, validateSchema: false, code: { optimize: false } });
const RUNS = { ...SEEDED, numRuns: Number(process.env.RUNS ?? 300) };

test('the form and Ajv agree on the value that the form holds, as loaded and after edits', async () => {
  const edits = fc.array(fc.tuple(fc.nat(), scalar), { maxLength: 5 });
  const verdicts = { true: 0, false: 0 };
  let runs = 0;
  await fc.assert(
    fc.asyncProperty(schema, value, edits, async (written, record, steps) => {
      runs++;
      const { model } = await schemaForm({ schema: written }, record);
      const accepts = ajv.compile(written);
      async function compare() {
        const isValid = await model.validate();
        verdicts[isValid]++;
        if (model.value !== undefined) assert.equal(isValid, accepts(model.value), JSON.stringify(model.value));
      }
      await compare();
      for (const [index, answer] of steps) {
        const fields = model.inputs.filter((field) => field.parent && field.editable);
        const field = fields[index % fields.length];
        if (field?.spec.type === 'variant') field.structure.choose(index % field.spec.branches.length);
        else if (field?.spec.type === 'list') field.structure.add();
        else if (field && field.kind !== 'structure' && field.parent.spec.type !== 'map') field.edit(answer);
        await compare();
      }
    }),
    RUNS,
  );
  // `npm run mutate` makes fewer runs.
  const enough = (100 * runs) / RUNS.numRuns;
  assert.ok(verdicts.true > enough && verdicts.false > enough, JSON.stringify(verdicts));
});

test('nothing that is loaded is lost', async () => {
  const assertKept = (held, loaded) =>
    typeof loaded === 'object' && loaded
      ? Object.keys(loaded).forEach((name) => assertKept(held[name], loaded[name]))
      : assert.equal(held, loaded);
  await fc.assert(
    fc.asyncProperty(schema, value, async (written, record) =>
      assertKept((await schemaForm({ schema: written }, record)).model.value, record),
    ),
    RUNS,
  );
});

test('a keyword that holds the wrong thing never stops the reading', async () => {
  // prettier-ignore
  const keywords = [
    'type', 'enum', 'const', 'properties', 'required', 'items', 'prefixItems', 'allOf', 'anyOf', 'oneOf', 'not', 'if',
    'then', 'dependencies', '$ref', '$id', 'pattern', 'patternProperties', 'additionalProperties', 'default', 'title',
    'discriminator', 'examples', 'minItems', 'hidden', 'ui:widget', 'ui:order', 'ui:options',
  ];
  const keyword = fc.constantFrom(...keywords);
  const { junk } = fc.letrec((tie) => ({
    junk: fc.dictionary(
      keyword,
      fc.oneof(
        { maxDepth: 3 },
        fc.oneof(scalar, type, fc.constant('#')),
        tie('junk'),
        fc.array(fc.oneof(scalar, tie('junk')), { maxLength: 2 }),
      ),
      { maxKeys: 4, noNullPrototype: true },
    ),
  }));
  await fc.assert(
    fc.asyncProperty(junk, value, async (written, record) => {
      assert.equal(typeof (await (await schemaForm({ schema: written }, record)).model.validate()), 'boolean');
    }),
    RUNS,
  );
});

test('multipleOf is checked in decimals', async () => {
  const schemaOfCents = { type: 'array', items: { type: 'number', multipleOf: 0.01 } };
  assert.deepEqual(await (await schemaForm(schemaOfCents, [0.07, 19.99, 1.005])).messages(), [
    '/2 Enter a multiple of 0.01.',
  ]);
});

test('formats are checked', async () => {
  const cases = {
    email: ['a.b@example.com', 'a@b'],
    uri: ['urn:x', 'a b'],
    date: ['2032-02-29', '2031-02-29'],
    'date-time': ['2031-04-09T14:05:00Z', '2031-04-09T14:05:00'],
    ipv4: ['10.0.0.1', '10.0.0.256'],
    ipv6: ['::1', ':::'],
  };
  for (const [format, pair] of Object.entries(cases)) {
    assert.match((await (await schemaForm({ items: { format } }, pair)).errors()).join(), /^\/1 \w+$/, format);
  }
});

test('only what has changed is judged again', () => {
  const root = object({ a: object({ n: text }), b: text });
  const validator = new SchemaValidator(new Documents(root, () => undefined));
  let reads = 0;
  const a = {
    get n() {
      reads++;
      return 'x';
    },
  };
  validator.failures(root, { a, b: '1' });
  const before = reads;
  assert.equal(validator.failures(root, { a, b: 2 }).length, 1);
  assert.ok(before > 0 && reads === before);
});

test("a definition's schema adds to its fields' own rules, and gives matches()", async () => {
  const form = await liveModel({
    fields: [
      { name: 'age', type: 'integer', required: true },
      { name: 'parent', visibleWhen: 'matches(age, "#/$defs/minor")' },
    ],
    schema: object({ age: { maximum: 120 } }, { $defs: { minor: { type: 'integer', maximum: 17 } } }),
  });
  assert.deepEqual(await form.errors(), ['/age required']);
  form.at('/age').edit(130);
  assert.deepEqual([await form.errors(), form.at('/parent').visible], [['/age max'], false]);
  form.at('/age').edit(9);
  assert.equal(form.at('/parent').visible, true);
});

test("a definition's schema asks for a missing document in its own schemas", async () => {
  const { diagnostics } = await liveModel({ fields: [], schema: { $ref: 'context.json' } });
  assert.match(diagnostics[0].text, /"context\.json" needs another document\. Supply it in "schemas"/);
});
