import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Documents } from '../../../src/model/features/schema/documents.ts';
import { SchemaValidator } from '../../../src/model/features/schema/validator.ts';
import { compileForm } from '../../../src/server/form.ts';
import { object, schemaForm, text } from './support.js';

const labelsOf = (field) => field.options.map(({ label }) => label);

it('a map that is the only property of an object stays under its key', async () => {
  const record = { meta: { tags: { a: '1' } } };
  const form = await schemaForm(object({ meta: object({ tags: { additionalProperties: text } }) }), record);
  form.model.inputs.find(({ value }) => value === '1').edit('2');
  assert.deepEqual(form.model.value, { meta: { tags: { a: '2' } } });
});

describe('a choice that depends on another answer', () => {
  const kind = { enum: ['fruit', 'nut'] };
  const sorts = { fruit: { enum: ['fig', 'date'] }, nut: { enum: ['pecan', 'date'] } };
  const branches = Object.entries(sorts).map(([name, sort]) => ({ properties: { kind: { const: name }, sort } }));
  const when = (name, sort) => ({
    if: { properties: { kind: { const: name } }, required: ['kind'] },
    then: { properties: { sort } },
  });
  const schemas = {
    dependencies: object({ kind, note: text }, { dependencies: { kind: { oneOf: branches } } }),
    oneOf: object({ kind, note: text }, { oneOf: branches }),
    if: object({ kind, note: text }, { allOf: [when('fruit', sorts.fruit), when('nut', sorts.nut)] }),
    not: object({ kind, note: text, sort: { enum: ['fig', 'date', 'pecan'] } }, when('nut', { not: { const: 'fig' } })),
  };

  for (const [how, schema] of Object.entries(schemas)) {
    it(`is cleared with the edit that rules it out, and comes back with one undo (${how})`, async () => {
      const { model, at } = await schemaForm(schema, { kind: 'fruit', sort: 'fig' });
      at('/kind').edit('nut');
      assert.deepEqual(model.value, { kind: 'nut' });
      model.undo();
      assert.deepEqual(model.value, { kind: 'fruit', sort: 'fig' });
      at('/sort').edit('date');
      at('/kind').edit('nut');
      assert.deepEqual(model.value, { kind: 'nut', sort: 'date' });
    });

    it(`is an error of its own where it was loaded so, also after another edit (${how})`, async () => {
      const form = await schemaForm(schema, { kind: 'nut', sort: 'fig' });
      form.at('/note').edit('a');
      assert.equal(form.model.value.sort, 'fig');
      assert.match((await form.errors()).join(), /^\/sort \w+$/);
    });
  }

  it('keeps those of several that are still offered', async () => {
    const many = (items) => ({ type: 'array', uniqueItems: true, items });
    const schema = object({ kind }, { allOf: [when('fruit', many(sorts.fruit)), when('nut', many(sorts.nut))] });
    const { model, at } = await schemaForm(schema, { kind: 'fruit', sort: ['fig', 'date'] });
    at('/kind').edit('nut');
    assert.deepEqual(model.value, { kind: 'nut', sort: ['date'] });
  });

  it("gives way to the other condition's default", async () => {
    const allOf = [when('fruit', { ...sorts.fruit, default: 'fig' }), when('nut', { ...sorts.nut, default: 'pecan' })];
    for (const record of [{ kind: 'fruit' }, { kind: 'fruit', sort: 'fig' }]) {
      const { model, at } = await schemaForm(object({ kind }, { allOf }), record);
      at('/kind').edit('nut');
      assert.deepEqual(model.value, { kind: 'nut', sort: 'pecan' });
    }
  });

  it('outlasts a number that is half typed', async () => {
    const schema = object(
      { age: { type: 'integer' }, drink: { enum: ['wine', 'milk'] } },
      { if: { properties: { age: { maximum: 17 } } }, then: { properties: { drink: { enum: ['milk'] } } } },
    );
    const { model, at } = await schemaForm(schema, { age: 25, drink: 'wine' });
    at('/age').edit(3, { text: '3' });
    assert.deepEqual(model.value, { age: 3 });
    at('/age').edit(30, { text: '30' });
    assert.deepEqual(model.value, { age: 30, drink: 'wine' });
  });
});

describe('a value that nobody can give or change', () => {
  const id = { type: 'string', readOnly: true };
  const pet = (key) => object({ id, [key]: text }, { required: ['id', key] });

  it('does not block at any depth, in the form or on the server', async () => {
    const layout = { type: 'Control', scope: '#/properties/name' };
    for (const [metadata, record] of [
      [pet('name'), { name: 'a' }],
      [object({ pets: { type: 'array', items: pet('name') } }), { pets: [{ name: 'a' }] }],
      [{ allOf: [object({ id, name: text }), { required: ['id'] }] }, { name: 'a' }],
      [{ oneOf: [pet('purr'), pet('bark')] }, { bark: 'a' }],
      [{ schema: pet('name'), uischema: layout }, { name: 'a' }],
      [{ schema: object({ id: text }, { required: ['id'] }), uiSchema: { id: { 'ui:widget': 'hidden' } } }, {}],
    ]) {
      assert.deepEqual(await (await schemaForm(metadata, record)).errors(), [], JSON.stringify(metadata));
      assert.deepEqual(await (await compileForm(metadata)).validate(record), {
        valid: true,
        value: record,
        messages: [],
      });
    }
    assert.deepEqual(await (await schemaForm(pet('name'), {})).errors(), ['/name required']);
  });

  it('does not block where it is wrong, but is still checked in a trusted record', async () => {
    const record = { id: 7, name: 'a' };
    assert.deepEqual(await (await schemaForm(pet('name'), record)).errors(), []);
    const form = await compileForm(pet('name'));
    assert.deepEqual((await form.validate(record)).value, { name: 'a' });
    assert.deepEqual(
      (await form.validate(record, { trusted: true })).messages.map(({ path }) => path),
      ['/id'],
    );
  });
});

it('a key that only a condition requires gets a field', async () => {
  const form = await schemaForm(object({ card: text }, { dependentRequired: { card: ['holder'] } }), {});
  assert.deepEqual(form.shown(), ['/card']);
  form.at('/card').edit('1');
  form.at('/holder').edit('Ada');
  assert.deepEqual(await form.errors(), []);
});

it('null and the empty text are both offered, with their titles', async () => {
  const titled = [
    { const: '', title: 'Blank' },
    { type: 'null', title: 'Unset' },
    { const: 'a', title: 'A' },
  ];
  const form = await schemaForm(object({ a: { enum: [null, '', 'x'] }, b: { oneOf: titled } }), {});
  assert.deepEqual(
    [labelsOf(form.at('/a')), labelsOf(form.at('/b'))],
    [
      ['null', '—', 'x'],
      ['Blank', 'Unset', 'A'],
    ],
  );
  form.at('/a').edit('');
  form.at('/b').edit(null);
  assert.deepEqual([form.model.value, await form.errors()], [{ a: '', b: null }, []]);
});

it('a boolean that may be null has three answers, unless a hint asks for a box', async () => {
  const schema = object({ on: { type: ['boolean', 'null'] } });
  const { model, at } = await schemaForm(schema, { on: true });
  for (const [answer, on] of [
    [false, false],
    [undefined, null],
  ]) {
    at('/on').edit(answer);
    assert.deepEqual(model.value, { on });
  }
  const hinted = await schemaForm({ schema, uiSchema: { on: { 'ui:widget': 'checkbox' } } });
  assert.deepEqual([hinted.at('/on').spec.type, hinted.diagnostics], ['checkbox', []]);
});

it('an emptied default is stored in a form that its schema accepts, and stays empty', async () => {
  const boxes = { type: 'array', uniqueItems: true, items: { enum: ['a', 'b'] }, default: ['a'] };
  const schema = object({ note: { ...text, default: 'x' }, boxes, code: { ...text, minLength: 1, default: 'x' } });
  const form = await schemaForm(schema, {});
  for (const path of form.shown()) form.at(path).edit(undefined);
  assert.deepEqual([form.model.value, await form.errors()], [{ note: '', boxes: [] }, []]);
  assert.deepEqual((await schemaForm(schema, form.model.value)).model.value, { note: '', boxes: [], code: 'x' });
});

it('the server makes up no empty answer for a key that a client has left out', async () => {
  const form = await compileForm(object({ mail: object({ note: { ...text, default: 'x' } }) }));
  assert.deepEqual((await form.validate({}, { defaults: false })).value, {});
});

it("the server does not refuse the entries that a map's default brings", async () => {
  const outputs = { type: 'object', default: { home: 'html' }, additionalProperties: { ...text, default: 'rss' } };
  const form = await compileForm(object({ outputs }));
  assert.deepEqual((await form.validate({}, { defaults: false })).messages, []);
});

it('a required list opens with its rows, and asks for them to be filled in', async () => {
  const form = await schemaForm(object({ rows: { type: 'array', minItems: 2, items: text } }, { required: ['rows'] }));
  assert.equal(form.at('/rows').children.value.length, 2);
  assert.match((await form.messages()).join(), /^\/rows Fill in/);
});

it("ui:order places a branch's fields, and warns where it would part them", async () => {
  const schema = object({ note: text }, { anyOf: [{ properties: { a: text } }, { properties: { b: text } }] });
  const open = (order) => schemaForm({ schema, uiSchema: { 'ui:order': order } });
  const ahead = await open(['a', 'b', 'note']);
  assert.deepEqual([ahead.shown().filter(Boolean), ahead.diagnostics], [['/a', '/note'], []]);
  assert.deepEqual(
    (await open(['a', 'note', 'b'])).diagnostics.map(({ at }) => at),
    ['/uiSchema/ui:order'],
  );
});

it('a control for the whole object keeps its label and options', async () => {
  const uischema = { type: 'Control', scope: '#', label: 'All', options: { readonly: true, shine: true } };
  const form = await schemaForm({ schema: object({ a: text }), uischema });
  assert.deepEqual(
    [form.definition.fields[0].label, form.at('/a').readonly, form.diagnostics.map(({ at }) => at)],
    ['All', true, ['/uischema/options/shine']],
  );
});

it('no pattern searches more of a text than its maxLength allows, wherever the two stand', () => {
  const [short, shaped] = [{ maxLength: 3 }, { pattern: '^b' }];
  for (const root of [
    object({ x: { ...short, allOf: [shaped] } }),
    object({ x: { ...shaped, $ref: '#/$defs/short' } }, { $defs: { short } }),
    object({ x: { ...short, not: shaped } }),
    { allOf: [object({ x: shaped }), object({ x: short })] },
    object({ x: short }, { if: object({ x: shaped }), then: false }),
  ]) {
    const documents = new Documents(root, () => undefined);
    const searched = [];
    documents.pattern = (source) => source && { test: (given) => !searched.push(given.length) };
    const failures = new SchemaValidator(documents).failures(root, { x: 'a'.repeat(60) });
    assert.ok(failures.some(({ keyword }) => keyword === 'maxLength'));
    assert.ok(Math.max(...searched) <= 4, JSON.stringify(root));
  }
});

it('the server calls no value valid that a missing reference would judge', async () => {
  for (const zip of [{ $ref: 'zip.json' }, { not: { not: { $ref: 'zip.json' } } }]) {
    const form = await compileForm(object({ name: text, zip }));
    assert.equal((await form.validate({ name: 'a' })).valid, true);
    for (const { valid, messages } of [await form.validate({ zip: '1' }), await form.validate({ zip: '1' })]) {
      assert.equal(valid, false);
      assert.match(messages[0].text, /zip\.json/);
    }
  }
});
