import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  DynamicSchemaCollectionItem,
  DynamicSchemaFieldItem,
  DynamicSchemaItem,
  DynamicSchemaReadonlyItem,
} from '../../src/entries/dynamic-schema.js';
import { assertSturdy, entries, open } from './flat-support.js';

const item = (dataType, field = 'a') => ({ title: 'Alpha', field, dataType });
const shelves = [
  { id: 0, text: 'Top' },
  { id: 1, text: 'Bottom' },
];
const offered = (form) => form.field('a').options.map(({ value, label }) => ({ id: value, text: label }));

test('chooses the control by type and format', async () => {
  const kinds = [
    ['string', undefined, 'text'],
    ['string', '100', 'text'],
    ['string', 101, 'textarea'],
    ['string', '250 letters', 'textarea'],
    ['string', 'long', 'text'],
    ['number', '0-9', 'number'],
    ['date', undefined, 'date'],
    ['date', 'time', 'time'],
    ['date', 'datetime', 'datetime'],
    ['duration', undefined, 'duration'],
  ];
  const { definition } = await open(kinds.map(([type, format], index) => item({ type, format }, `f${index}`)));
  assert.deepEqual(
    definition.fields.map(({ type }) => type),
    kinds.map(([, , type]) => type),
  );
});

test('instances of the classes read like their JSON', async () => {
  const schema = [
    new DynamicSchemaItem('Name', 'name', new DynamicSchemaFieldItem('string', '40')),
    new DynamicSchemaItem('Day', 'day', new DynamicSchemaFieldItem('date')),
    new DynamicSchemaItem('Shelf', 'shelf', new DynamicSchemaCollectionItem('shelves')),
    new DynamicSchemaItem('Shelf number', 'shelf', new DynamicSchemaReadonlyItem()),
  ];
  const [live, plain] = [await open(schema), await open(JSON.parse(JSON.stringify(schema)))];
  assert.deepEqual(live.definition, plain.definition);
  assert.deepEqual(
    [live.definition.fields.map(({ type }) => type), live.diagnostics],
    [['text', 'date', 'select', 'display'], []],
  );
});

test('a length or a range warns, and does not block', async () => {
  const form = await open([item({ type: 'string', format: '2' }), item({ type: 'number', format: '-5-5' }, 'b')]);
  assert.deepEqual(
    [form.enter('a', 'abc'), form.enter('b', -6)],
    [['Use at most 2 characters.'], ['Enter -5 or more.']],
  );
  assert.equal(await form.model.validate(), true);
});

test('a dialog brings its title, its record and its buttons', async () => {
  const model = { a: 0, when: 1933459200000, shelves };
  const form = await open({
    title: 'Move',
    details: [item({ datasource: 'shelves' }), item({ type: 'date' }, 'when')],
    model,
  });
  assert.deepEqual(
    [form.definition.title, form.definition.actions.map(({ type, name }) => `${type} ${name}`)],
    ['Move', ['button cancel', 'submit ok']],
  );
  assert.deepEqual([await form.model.validate(), form.model.value], [true, model]);
  form.enter('a', 1);
  assert.deepEqual(form.model.value, { ...model, a: 1 });
});

test('a list is found in the value, then the context, then the sources', async () => {
  const schema = [item({ datasource: 'model.store.shelves' })];
  const other = [{ id: 9, text: 'Other' }];
  assert.deepEqual(
    offered(await open(schema, { value: { store: { shelves } }, context: { store: { shelves: other } } })),
    shelves,
  );
  assert.deepEqual(
    offered(await open(schema, { context: { store: { shelves } }, sources: { 'store.shelves': () => other } })),
    shelves,
  );
  assert.deepEqual(offered(await open(schema, { context: { model: { store: { shelves } } } })), shelves);
  assert.deepEqual(offered(await open(schema, { sources: { 'store.shelves': () => shelves } })), shelves);
  assert.deepEqual(
    offered(await open(schema, { sources: { 'store.shelves': () => [{ value: 9, label: 'Other' }] } })),
    other,
  );
});

test('a list that nobody supplies is a warning until somebody does', async () => {
  const form = await open([item({ datasource: 'shelves' })]);
  assert.deepEqual(form.said(), ['warning /0/source']);
  form.model.load({ shelves });
  assert.deepEqual(form.said(), []);
});

test('a dotted field is a nested path', async () => {
  const form = await open([{ title: 'Town', field: 'home.town', datatype: { type: 'string' } }]);
  form.enter('home.town', 'Graz');
  assert.deepEqual(form.model.value, { home: { town: 'Graz' } });
});

test('a bad item costs only itself', async () => {
  const form = await open(
    [
      item({ type: 'format' }),
      null,
      { title: 'No field', dataType: {} },
      { field: 'b' },
      { ...item({ type: 'number', format: 'x' }, 'c'), hint: 1 },
    ],
    { value: { a: 1 } },
  );
  assert.deepEqual(form.said(), [
    'error /0/dataType/type',
    'error /1',
    'error /2',
    'error /3/dataType',
    'warning /4/dataType/format',
    'warning /4/hint',
  ]);
  assert.deepEqual([form.enter('c', 2), form.model.value], [[], { a: 1, c: 2 }]);
});

test('no JSON breaks the reader, or is changed by it', () => {
  const members = entries(
    'title field dataType datatype type format datasource model',
    'string number date duration time 0-5 500 a a.b a[0] model.a "',
  );
  const items = fc.array(
    fc.oneof(
      members,
      fc.tuple(members, members).map(([outer, dataType]) => ({ field: 'a', ...outer, dataType })),
    ),
    { maxLength: 4 },
  );
  return assertSturdy(
    'dynamic-schema',
    fc.oneof(
      items,
      fc.tuple(members, items).map(([dialog, details]) => ({ ...dialog, details })),
    ),
  );
});
