import assert from 'node:assert/strict';
import { test } from 'node:test';
import { detectFormat } from '../../src/formats/foreign.js';

const text = { type: 'string' };
const labelled = { type: 'string', labelHint: 'Name' };

const SHAPES = {
  jet: [
    { type: 'object', properties: { a: labelled, b: text } },
    { properties: { a: { type: 'date' } } },
    { type: 'object', properties: { a: { type: 'string', options: [] } } },
    { type: 'object', properties: { a: text }, displayProperties: ['a'] },
    { a: text, b: { type: 'number', required: true } },
    { a: labelled, broken: 5 },
    { schema: text, data: text },
    ...['type', 'properties', 'fields', 'data', 'schema', 'details'].map((name) => ({ [name]: labelled })),
  ],
  'dynamic-schema': [
    [{ title: 'A', field: 'a', dataType: {} }],
    [null, { field: 'a', datatype: text }],
    { details: [] },
  ],
  wavemaker: [[], { data: [] }, [{ name: 'a' }], { data: [{ key: 'a' }], total: 1 }, [{ name: 'a', field: 'a' }]],
};

for (const [format, shapes] of Object.entries(SHAPES)) {
  test(`detects ${format}`, () => {
    for (const shape of shapes) assert.equal(detectFormat(shape), format, JSON.stringify(shape));
  });
}

test('leaves JSON Schema, and what is no form, to others', () => {
  const properties = Object.fromEntries(
    ['labelHint', 'options', 'converter', 'validators', 'type', 'name'].map((name) => [name, text]),
  );
  for (const shape of [
    { type: 'object', properties },
    { properties, additionalProperties: text },
    { type: 'object', properties: { a: { type: 'string', options: { hidden: true } } } },
    { $schema: 'http://json-schema.org/draft-07/schema#', properties: { a: labelled } },
    { schema: text },
    { schema: text, uischema: { type: 'Control', options: [] } },
    { schema: { type: 'array' }, data: [{ name: 'a' }] },
    { schema: { type: 'object', properties }, data: { type: 'date' } },
    {},
    [1],
    { hello: 'world' },
    5,
    null,
  ]) {
    assert.ok(!(detectFormat(shape) in SHAPES), JSON.stringify(shape));
  }
});
