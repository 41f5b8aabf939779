import assert from 'node:assert/strict';
import { test } from 'node:test';
import { labelFrom } from '../../../src/formats/json-schema/labels.ts';
import { read } from '../../../src/formats/json-schema/read.ts';
import { detectFormat } from '../../../src/formats/foreign.ts';
import { liveModel } from '../../support/live-model.js';
import { object, schemaForm, text } from './support.js';

test('schemas are detected, bare or wrapped', () => {
  for (const metadata of [
    true,
    text,
    { schema: text },
    { $ref: '#/$defs/a' },
    { anyOf: [] },
    { properties: { a: text } },
    { schema: object({}), data: [] },
  ]) {
    assert.equal(detectFormat(metadata), 'json-schema', JSON.stringify(metadata));
  }
  assert.equal(detectFormat({ hello: 1 }), undefined);
});

test('keys become labels', () => {
  assert.deepEqual(
    ['imagePullSecrets', 'api_url', 'useTLSProxy', 'line2', 's3Bucket', 'Any pets?'].map((key) => labelFrom(key)),
    ['Image pull secrets', 'API URL', 'Use TLS proxy', 'Line 2', 'S3 bucket', 'Any pets?'],
  );
});

test('each kind of value gets its control', async () => {
  const { definition, diagnostics } = await schemaForm(
    object({
      day: { type: 'string', format: 'date' },
      oldDay: { type: 'string', pattern: '^\\d{4}-\\d\\d-\\d\\d$' },
      secret: { type: 'string', writeOnly: true },
      photo: { type: 'string', format: 'data-url' },
      size: {
        oneOf: [
          { const: 1, title: 'Small' },
          { const: 2, title: 'Large' },
        ],
      },
      days: { type: 'array', uniqueItems: true, items: { enum: ['Mo', 'Tu'] } },
      maybe: { anyOf: [{ type: 'integer' }, { type: 'null' }] },
      port: { type: ['integer', 'string'] },
      labels: { type: 'object', additionalProperties: text },
      anything: {},
      untyped: { maxLength: 3 },
      optional: { anyOf: [{ not: {} }, text] },
    }),
  );
  assert.deepEqual(
    definition.fields.map(({ type }) => type),
    ['date', 'date', 'password', 'file', 'select', 'checkboxes', 'integer', 'variant', 'map', 'json', 'text', 'text'],
  );
  assert.deepEqual(definition.fields[4].options, [
    { value: 1, label: 'Small' },
    { value: 2, label: 'Large' },
  ]);
  assert.deepEqual(diagnostics, []);
});

test('any root type is one field', async () => {
  const form = await schemaForm({ type: 'integer', minimum: 3 });
  assert.deepEqual(await form.errors(), [' required']);
  form.at('').edit(2);
  assert.deepEqual(await form.errors(), [' min']);
  assert.deepEqual((await schemaForm({ type: 'array', items: text })).model.value, []);
  assert.deepEqual((await schemaForm({ type: 'object' })).model.value, {});
  assert.deepEqual(await (await schemaForm(false, 1)).errors(), [' forbidden']);
});

test('required means present', async () => {
  const schema = object(
    {
      a: text,
      b: { type: 'array' },
      c: { type: ['string', 'null'] },
      d: { type: 'boolean' },
      e: { const: 7 },
      f: object({ g: text }),
    },
    { required: [...'abcdef'] },
  );
  const form = await schemaForm(schema, { a: '' });
  assert.deepEqual(await form.errors(), []);
  assert.deepEqual(form.model.value, { a: '', b: [], c: null, d: false, e: 7, f: {} });
  assert.deepEqual(await (await schemaForm(object({ a: { ...text, required: true } }))).errors(), ['/a required']);
  assert.deepEqual(
    await (
      await schemaForm(object({ terms: { type: 'boolean', const: true } }, { required: ['terms'] }), { terms: false })
    ).errors(),
    ['/terms required'],
  );
});

test('defaults never bring about an optional object that would then be refused', async () => {
  const form = await schemaForm(
    object({
      post: object({ town: text, land: { ...text, default: 'NL' } }, { required: ['town'] }),
      image: object({ tag: { ...text, default: 'latest' } }),
      bad: { type: 'integer', default: 'many' },
    }),
  );
  assert.deepEqual(form.model.value, { image: { tag: 'latest' } });
  assert.deepEqual(await form.errors(), []);
  assert.deepEqual(
    form.diagnostics.map(({ at }) => at),
    ['/properties/bad/default'],
  );
  form.at('/post/town').edit('Ede');
  assert.deepEqual(form.model.value.post, { town: 'Ede', land: 'NL' });
  form.at('/post/land').edit('', { text: '' });
  assert.deepEqual(form.model.value.post, { town: 'Ede' });
});

test('data that does not fit is flagged and kept', async () => {
  const record = { n: 'x', o: [1], l: 'no', e: 'gone', extra: 1 };
  const form = await schemaForm(
    object(
      { n: { type: 'number' }, o: object({ a: { ...text, default: 'd' } }), l: { type: 'array' }, e: { enum: ['a'] } },
      { additionalProperties: false },
    ),
    record,
  );
  assert.deepEqual(await form.errors(), ['/n type', '/o type', '/l type', '/e option', '/extra forbidden']);
  assert.deepEqual(form.model.value, record);
  form.model.findings.at(-1).issue.retry();
  assert.ok(!('extra' in form.model.value));
});

test('a tuple has a field per position, and then rows', async () => {
  const form = await schemaForm(
    { type: 'array', prefixItems: [text, { type: 'integer' }], items: { type: 'boolean' } },
    ['a', 1.5, true],
  );
  assert.deepEqual(await form.errors(), ['/1 integer']);
  form.at('/1').edit(2);
  form.at('/2').parent.structure.add();
  assert.deepEqual(form.model.value, ['a', 2, true, false]);
});

test('a gap in a tuple is a missing answer at its own field', async () => {
  const form = await schemaForm(object({ point: { type: 'array', minItems: 2, items: [text, text] } }));
  form.at('/point/0').edit('a');
  assert.deepEqual([await form.errors(), form.at('/point/1').spec.label], [['/point/1 required'], 'Point 2']);
  form.at('/point/1').edit('b');
  form.at('/point/0').edit('');
  assert.deepEqual(await form.errors(), ['/point/0 required']);
});

const byLand = (land, then) => ({ if: object({ land: { const: land } }), then });

test('conditions show fields after their cause, change options, and reach into objects', async () => {
  const form = await schemaForm(
    object(
      { land: { enum: ['US', 'CA'] }, post: object({ town: text }) },
      {
        required: ['land'],
        allOf: [
          byLand(
            'US',
            object(
              { state: { enum: ['OH'] }, post: object({ zip: text }, { required: ['zip'] }) },
              { required: ['state', 'post'] },
            ),
          ),
          byLand('CA', object({ state: { enum: ['ON'] } })),
        ],
      },
    ),
  );
  assert.deepEqual(form.shown(), ['/land', '/post', '/post/town']);
  assert.deepEqual(await form.errors(), ['/land required']);
  form.at('/land').edit('US');
  assert.deepEqual(form.shown(), ['/land', '/state', '/post', '/post/town', '/post/zip']);
  assert.deepEqual(await form.errors(), ['/state required', '/post/zip required']);
  form.at('/post/zip').edit('1');
  form.at('/land').edit('CA');
  assert.deepEqual(
    form.at('/state').options.map(({ value }) => value),
    ['ON'],
  );
  assert.deepEqual(form.model.value, { land: 'CA' });
});

test('a rule for each of 150 countries still picks one field', async () => {
  const lands = Array.from({ length: 150 }, (_, index) => `L${index}`);
  const form = await schemaForm(
    object(
      { land: { enum: lands } },
      { required: ['land'], allOf: lands.map((land) => byLand(land, object({ state: { enum: [`${land}a`] } }))) },
    ),
    { land: 'L140' },
  );
  assert.deepEqual(form.shown(), ['/land', '/state']);
  assert.equal(form.at('/state').options[0].value, 'L140a');
});

test('a loaded answer that no condition asks for stays until its cause is edited', async () => {
  const form = await schemaForm(object({ land: text, name: text }, byLand('US', object({ state: text }))), {
    land: 'NL',
    state: 'OH',
  });
  form.at('/name').edit('Ann');
  assert.deepEqual(form.model.value, { land: 'NL', state: 'OH', name: 'Ann' });
  form.at('/land').edit('BE');
  assert.deepEqual(form.model.value, { land: 'BE', name: 'Ann' });
});

test('a condition on the whole object may show one of its own fields', async () => {
  const form = await schemaForm(
    object({ a: text }, { additionalProperties: text, if: { minProperties: 1 }, then: object({ b: text }) }),
  );
  form.at('/a').edit('x');
  form.at('/b').edit('y');
  assert.deepEqual([form.model.value, await form.errors()], [{ a: 'x', b: 'y' }, []]);
});

test('a schema that contains itself as an object recurses too', async () => {
  const node = object({ name: text });
  node.properties.next = node;
  const form = await liveModel(await read(node, { report() {}, hasControl: () => false }), {
    next: { next: { name: 1 } },
  });
  assert.deepEqual(await form.errors(), ['/next/next/name type']);
});

test('dependencies require, add fields, and select a branch by an answer', async () => {
  const form = await schemaForm(
    object(
      { card: text, post: text, pets: { enum: ['no', 'yes'] } },
      {
        dependentRequired: { card: ['post'] },
        dependencies: {
          pets: {
            oneOf: [
              object({ pets: { const: 'no' } }),
              object({ pets: { const: 'yes' }, age: { type: 'number' } }, { required: ['age'] }),
            ],
          },
        },
      },
    ),
  );
  assert.equal(form.at('/post').required, false);
  form.at('/card').edit('1');
  form.at('/pets').edit('yes');
  assert.equal(form.at('/post').required, true);
  assert.deepEqual(await form.errors(), ['/post required', '/age required']);
});

test('a discriminated union is named by its tag, picked from invalid data, and shows its own errors', async () => {
  const pet = (tag, key) =>
    object({ kind: { const: tag, default: tag, title: 'Kind' }, [key]: { type: 'integer' } }, { required: [key] });
  const form = await schemaForm(
    object(
      { pet: { oneOf: [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }] } },
      { $defs: { Cat: pet('cat', 'lives'), Dog: pet('dog', 'barks') } },
    ),
    { pet: { kind: 'dog' } },
  );
  assert.deepEqual(
    form.at('/pet').spec.branches.map(({ label }) => label),
    ['Cat', 'Dog'],
  );
  assert.deepEqual(await form.errors(), ['/pet/barks required']);
  form.at('/pet').structure.choose(0);
  assert.deepEqual(form.model.value, { pet: { kind: 'cat' } });
  assert.deepEqual(await form.errors(), ['/pet/lives required']);
});

test("OpenAPI's discriminator names a branch that inherits from its parent", async () => {
  const child = (key) => ({ allOf: [{ $ref: '#/components/schemas/Pet' }, object({ [key]: text })] });
  const Pet = object(
    { kind: text, name: { ...text, nullable: true } },
    {
      required: ['kind'],
      oneOf: [{ $ref: '#/components/schemas/Cat' }, { $ref: '#/components/schemas/Dog' }],
      discriminator: { propertyName: 'kind', mapping: { dog: '#/components/schemas/Dog' } },
    },
  );
  const form = await schemaForm(
    { $ref: '#/components/schemas/Pet', components: { schemas: { Pet, Cat: child('purr'), Dog: child('bark') } } },
    { kind: 'dog', name: null },
  );
  assert.deepEqual(form.shown(), ['', '/name', '/bark']);
  assert.deepEqual(await form.errors(), []);
  form.at('').structure.choose(0);
  assert.equal(form.model.value.kind, 'Cat');
});

test("alternatives beside an object's own properties are chosen by an ordinary question, which starts unanswered", async () => {
  const form = await schemaForm(
    object(
      { street: text },
      {
        oneOf: [
          object({ land: { enum: ['CA'] }, state: { enum: ['ON'] } }),
          object({ land: { enum: ['US'] }, state: { enum: ['OH'] } }),
          object({ land: { not: { enum: ['CA', 'US'] } }, state: text }),
        ],
      },
    ),
    { street: 'Main' },
  );
  assert.deepEqual([form.shown(), form.model.value], [['/street', '/land'], { street: 'Main' }]);
  assert.deepEqual(await form.errors(), ['/land required']);
  form.at('/land').edit('US');
  assert.equal(form.at('/state').options[0].value, 'OH');
  form.at('/land').edit('NL');
  assert.equal(form.at('/state').spec.type, 'text');
  assert.deepEqual(await form.errors(), []);
});

test('alternatives that only require are a rule, in words', async () => {
  const form = await schemaForm(
    object({ email: text, phone: text }, { anyOf: [{ required: ['email'] }, { required: ['phone'] }] }),
  );
  assert.deepEqual(await form.messages(), [' Fill in one of these: Email, Phone.']);
});

test('schemas that all refer to one another open one level, and then on request', async () => {
  const names = Array.from({ length: 25 }, (_, index) => `t${index}`);
  const links = Object.fromEntries(names.map((name) => [name, { $ref: `#/$defs/${name}` }]));
  const form = await schemaForm(
    { $ref: '#/$defs/t0', $defs: Object.fromEntries(names.map((name) => [name, object({ id: text, ...links })])) },
    { t1: { t2: { id: 5 } } },
  );
  assert.equal(form.shown().length, 26 * 3);
  assert.deepEqual(await form.errors(), ['/t1/t2/id type']);
});

test('a recursive union nests through lists', async () => {
  const tree = { anyOf: [{ type: 'number' }, { type: 'array', items: { $ref: '#' } }] };
  const form = await schemaForm(tree, [1, [2, [3]]]);
  form.model.inputs.findLast((field) => field.spec.type === 'number').edit(4);
  assert.deepEqual(form.model.value, [1, [2, [4]]]);
  assert.deepEqual(await form.errors(), []);
});

test('other documents come from the host, and go into the definition', async () => {
  const schema = object({ zip: { $ref: 'post.json#/$defs/zip' } }, { $id: 'https://example.com/order.json' });
  const schemas = {
    'https://example.com/post.json': { $defs: { zip: { $ref: 'zip.json' } } },
    'https://example.com/zip.json': { ...text, pattern: '^\\d{5}$' },
    unused: {},
  };
  const form = await schemaForm(schema, { zip: 'x' }, { context: { schemas } });
  assert.deepEqual(await form.messages(), ['/zip Enter it in the expected format, like 12345.']);
  assert.equal(Object.keys(form.definition.schemas).length, 2);
  assert.deepEqual(
    (await schemaForm(schema)).diagnostics.map(({ severity, at }) => `${severity} ${at}`),
    ['warning /properties/zip/$ref'],
  );
});

test('a bad part is named by its pointer, and costs one field', async () => {
  const schema = object(
    {
      broken: { $ref: '#/nowhere' },
      loop: { $ref: '#/$defs/a' },
      never: { allOf: [text, { type: 'number' }] },
      odd: { ...text, pattern: '(' },
      fine: text,
    },
    { $defs: { a: { $ref: '#/$defs/b' }, b: { $ref: '#/$defs/a' } } },
  );
  const form = await schemaForm({ schema }, { broken: 1, loop: 2, odd: 'x' });
  assert.deepEqual(
    form.diagnostics.map(({ severity, at }) => `${severity} ${at}`),
    ['/properties/broken/$ref', '/$defs/b/$ref', '/properties/never/allOf', '/properties/odd/pattern'].map(
      (at) => `error /schema${at}`,
    ),
  );
  assert.deepEqual(
    form.definition.fields.map(({ fault }) => !!fault),
    [true, true, true, true, false],
  );
  form.at('/fine').edit('a');
  assert.deepEqual(form.model.value, { broken: 1, loop: 2, odd: 'x', fine: 'a' });
  assert.deepEqual(await form.errors(), []);
});

test('references that multiply meet the limit, or cost nothing', async () => {
  const chain = (link) => ({
    $ref: '#/$defs/0',
    $defs: { ...Array.from({ length: 40 }, (_, index) => link({ $ref: `#/$defs/${index + 1}` })), 40: text },
  });
  await assert.rejects(schemaForm(chain((next) => object({ a: next, b: { ...next } }))), /50,000 fields/);
  await assert.rejects(schemaForm(chain((next) => ({ oneOf: [next, { ...next }] }))), /50,000 fields/);
  assert.deepEqual(
    await (
      await schemaForm(
        chain((next) => ({ allOf: [next, { ...next }] })),
        5,
      )
    ).errors(),
    [' type'],
  );
});

test("Kubeapps' hidden and ajv-errors' errorMessage are honoured", async () => {
  const form = await schemaForm(
    object({
      own: { type: 'boolean' },
      host: { ...text, hidden: 'own', minLength: 3, errorMessage: { minLength: 'Too short' } },
    }),
    { host: 'a' },
  );
  assert.deepEqual(await form.messages(), ['/host Too short']);
  form.at('/own').edit(true);
  assert.deepEqual([form.shown(), form.model.value.host], [['/own'], 'a']);
});

test("other tools' keywords are honoured beside a hidden that is off, and are not called unknown", async () => {
  const form = await schemaForm(object({ a: { ...text, hidden: false, minLength: 3, errorMessage: 'Too short' } }), {
    a: 'x',
  });
  assert.deepEqual(await form.messages(), ['/a Too short']);
  const { definition, diagnostics } = await schemaForm(
    object({ a: { ...text, options: { hidden: true } }, b: { ...text, options: { grid_columns: 2 } } }),
  );
  assert.deepEqual([definition.fields[0].hidden, diagnostics.map(({ at }) => at)], [true, ['/properties/b/options']]);
});

test('a keyword of the wrong type is a warning', async () => {
  const wrong = {
    required: 'a',
    exclusiveMinimum: '0',
    pattern: 5,
    format: ['date'],
    $ref: {},
    oneOf: 0,
    maxLength: '3',
  };
  const { diagnostics } = await schemaForm({ schema: { ...wrong, anyOf: [text, { type: 'number' }] }, 'a/b': 1 });
  assert.deepEqual(
    diagnostics.map(({ at }) => at),
    ['/a~1b', ...Object.keys(wrong).map((keyword) => `/schema/${keyword}`)],
  );
});

test('__proto__ is an ordinary property', async () => {
  const form = await schemaForm(
    JSON.parse(
      '{"properties": {"__proto__": {"type": "string"}, "constructor": {"type": "string"}}, "required": ["__proto__", "constructor"]}',
    ),
  );
  form.at('/__proto__').edit('a');
  assert.deepEqual(await form.errors(), ['/constructor required']);
  assert.equal(JSON.stringify(form.model.value), '{"__proto__":"a"}');
});

const group = (rest) =>
  object(Object.fromEntries(Array.from({ length: 130 }, (_, index) => [`k${index}`, { ...text }])), rest);

test('a very long form folds its groups, but not one that needs an answer', async () => {
  const { definition } = await schemaForm(object({ a: group(), b: group({ required: ['k1'] }) }, { required: ['b'] }));
  assert.deepEqual(
    definition.fields.map(({ type, collapsed }) => [type, collapsed]),
    [
      ['panel', true],
      ['panel', false],
    ],
  );
});

test('a folded group that is hidden leaves no empty panel, and its answers fare as any others', async () => {
  const schema = object(
    { land: text, a: group(), never: group({ hidden: true }) },
    { required: ['land'], ...byLand('US', object({ b: group() })) },
  );
  const form = await schemaForm(schema, { land: 'NL', b: { k1: 'x' } });
  const panels = () =>
    form.model.top.value.children.value
      .filter(({ spec, visible }) => spec.type === 'panel' && visible)
      .map(({ spec }) => spec.label);
  assert.deepEqual([panels(), form.model.value.b], [['A'], { k1: 'x' }]);
  form.at('/land').edit('US');
  assert.deepEqual(panels(), ['B', 'A']);
  form.at('/land').edit('BE');
  assert.deepEqual([panels(), form.model.value], [['A'], { land: 'BE' }]);
});
