// A definition's `schema`: each keyword at its limit, the kinds of reference, and what a person is told.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Documents } from '../../src/model/features/schema/documents.js';
import { SchemaValidator } from '../../src/model/features/schema/validator.js';
import { toIssue } from '../../src/model/features/schema/wording.js';
import { liveModel } from '../support/live-model.js';

const failuresOf = (schema, value, others) =>
  new SchemaValidator(new Documents(schema, () => others)).failures(schema, value);
const issueOf = (schema, value, field) =>
  toIssue(failuresOf(schema, value)[0], value, field, (key) => key.toUpperCase());
const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';

describe('a keyword takes one value, and says of its neighbour', () => {
  for (const [schema, good, bad, message, params] of [
    [{ minimum: 2 }, 2, 1.9, 'min', { min: 2 }],
    [{ maximum: 2 }, 2, 2.1, 'max', { max: 2 }],
    [{ exclusiveMinimum: 2 }, 2.1, 2, 'minExclusive', { min: 2 }],
    [{ exclusiveMaximum: 2 }, 1.9, 2, 'maxExclusive', { max: 2 }],
    [{ minimum: 2, exclusiveMinimum: true }, 2.1, 2, 'minExclusive', { min: 2 }],
    [{ maximum: 2, exclusiveMaximum: true }, 1.9, 2, 'maxExclusive', { max: 2 }],
    [{ multipleOf: 2 }, 4, 3, 'step', { step: 2 }],
    [{ minLength: 2 }, 'ab', '😀', 'minLength', { min: 2 }],
    [{ maxLength: 1 }, '😀', 'ab', 'maxLength', { max: 1 }],
    [{ minItems: 1 }, [1], [], 'minCount', { min: 1 }],
    [{ maxItems: 1 }, [1], [1, 2], 'maxCount', { max: 1 }],
    [{ minProperties: 1 }, { a: 1 }, { a: undefined }, 'minCount', { min: 1 }],
    [{ maxProperties: 1 }, { a: 1 }, { a: 1, b: 2 }, 'maxCount', { max: 1 }],
    [{ contains: { const: 1 } }, [2, 1], [2], 'minMatching', { min: 1 }],
    [{ contains: { const: 1 }, maxContains: 1 }, [1, 2], [1, 1], 'maxMatching', { max: 1 }],
    [
      { uniqueItems: true },
      [1, '1', [], {}],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
      'unique',
    ],
    [{ const: 1 }, 1, 2, 'optionOnly', { values: '1' }],
    [{ enum: [1, null] }, null, 2, 'optionAmong', { values: '1, null' }],
    [{ type: 'integer', nullable: true }, null, 1.5, 'typeInteger'],
    [{ type: ['number', 'null'] }, 1, [], 'typeNumber'],
    [{ required: ['a'] }, { a: null }, {}, 'requiredValue'],
    [{ properties: { a: { required: true } } }, { a: 1 }, {}, 'requiredValue'],
    [{ dependentRequired: { a: ['b'] } }, { b: 1 }, { a: 1 }, 'requiredValue'],
    [{ dependentSchemas: { a: false } }, { b: 1 }, { a: 1 }, 'forbidden'],
    [{ patternProperties: { '^a': true }, additionalProperties: false }, { ab: 1 }, { ba: 1 }, 'forbidden'],
    [{ allOf: [{ properties: { a: true } }], unevaluatedProperties: false }, { a: 1 }, { b: 1 }, 'forbidden'],
    [{ prefixItems: [true], unevaluatedItems: false }, [1], [1, 2], 'forbidden'],
    [{ items: [true], additionalItems: false }, [1], [1, 2], 'forbidden'],
    [{ if: { const: 1 }, then: true, else: false }, 1, 2, 'forbidden'],
    [{ propertyNames: { maxLength: 1 } }, { a: 1 }, { ab: 1 }, 'keyRefused'],
    [{ not: { const: 1 } }, 2, 1, 'rule'],
    [{ not: { required: ['a', 'b'] } }, { a: 1 }, { a: 1, b: 1 }, 'together', { names: 'A, B' }],
    [{ anyOf: [{ const: 1 }, { const: 2 }] }, 2, 3, 'rule'],
    [{ oneOf: [{ minimum: 1 }, { minimum: 2 }] }, 1, 2, 'ambiguous'],
    [{ format: 'email' }, 'a@example.com', 'a..b@example.com', 'email'],
    [{ format: 'uri' }, 'urn:a', '/a', 'url'],
    [{ format: 'date-time' }, '2031-04-09T14:05:00Z', '2031-04-09T14:05:00', 'datetime'],
    [{ pattern: '^zz$' }, 'zz', 'z', 'pattern', { pattern: '^zz$' }],
  ]) {
    test(JSON.stringify(schema), () => {
      assert.deepEqual(failuresOf(schema, good), []);
      const issue = issueOf(schema, bad);
      assert.deepEqual([issue.code + (issue.wording ?? ''), issue.params], [message, params]);
    });
  }
});

test('a message about a format or a common pattern shows an example that passes', () => {
  const formats = ['uuid', 'ipv4', 'ipv6', 'hostname', 'duration'].map((format) => ({ format }));
  const patterns = ['^[a-z-]+$', '^[A-Z]{2}$', '^\\d{4}$', '^\\d{5}$', '^\\d{9}$', '^\\d{10}$', '@', '^https:', '/16$'];
  for (const schema of [
    ...formats,
    ...patterns.map((pattern) => ({ pattern })),
    { pattern: 'zz', examples: ['y', 'zz'] },
  ]) {
    const { example } = issueOf(schema, '?').params;
    assert.ok(example, JSON.stringify(schema));
    assert.deepEqual(failuresOf(schema, example), []);
  }
});

test('a number’s field is told what is wrong with its number', () => {
  const codeOf = (value, edited) => issueOf({ type: 'integer' }, value, { kind: 'number', cell: { edited } }).code;
  assert.deepEqual([codeOf(1.5), codeOf('12', false), codeOf('12', true)], ['integer', 'type', 'digits']);
});

describe('a reference leads to its schema', () => {
  const ONE = { const: 1 };
  const dynamic = { $id: 'inner', $dynamicRef: '#it', $defs: { any: { $dynamicAnchor: 'it' } } };
  for (const [by, schema, others] of [
    ['a pointer with escapes', { $ref: '#/$defs/a~1b%20c', $defs: { 'a/b c': ONE } }],
    ['a pointer outside any keyword', { $ref: '#/components/a', components: { a: { $ref: '#/x' } }, x: ONE }],
    ['an anchor', { $ref: '#a', $defs: { a: { $anchor: 'a', ...ONE } } }],
    ['an old id', { $ref: '#a', definitions: { a: { id: '#a', ...ONE } } }],
    ['a relative address', { $id: 'https://a.example/x/', $ref: 'y', $defs: { a: { $id: '/x/y', ...ONE } } }],
    ['the name of a supplied document', { $ref: 'one.json' }, { 'one.json': ONE }],
    ['the id of a supplied document', { $ref: 'urn:one' }, { other: { $id: 'urn:one', ...ONE } }],
    ['itself alone, in draft 7', { $schema: DRAFT_7, $ref: '#/definitions/a', const: 2, definitions: { a: ONE } }],
    ['the outermost dynamic anchor', { $ref: 'inner', $defs: { dynamic, own: { $dynamicAnchor: 'it', ...ONE } } }],
  ]) {
    test(`by ${by}`, () => {
      assert.deepEqual(
        [1, 2].map((value) => failuresOf(schema, value, others).length),
        [0, 1],
      );
    });
  }

  test('by the outermost recursive anchor, where the inner schema has one too', () => {
    for (const $recursiveAnchor of [true, false]) {
      const tree = { $id: 'tree', $recursiveAnchor, properties: { child: { $recursiveRef: '#' } } };
      const schema = { $recursiveAnchor: true, $ref: 'tree', required: ['name'], $defs: { tree } };
      assert.equal(failuresOf(schema, { name: 'a', child: {} }).length, $recursiveAnchor ? 1 : 0);
    }
  });
});

test('a broken part of a schema is reported at its place', async () => {
  for (const [schema, severity, at, text] of [
    [{ $ref: '#/lost' }, 'error', '/schema/$ref', /leads to no schema/],
    [{ not: { $ref: 'other.json' } }, 'warning', '/schema/not/$ref', /needs another document/],
    [{ pattern: '(' }, 'error', '/schema/pattern', /is not valid/],
    [{ allOf: [1] }, 'error', '/schema/allOf', /must be a schema/],
    [5, 'error', '/schema', /must be an object/],
  ]) {
    const [found, ...others] = (await liveModel({ fields: [], schema })).diagnostics;
    assert.deepEqual([found.severity, found.at, others], [severity, at, []]);
    assert.match(found.text, text);
  }
});

test('a failure is shown at the field that can mend it', async () => {
  const fields = [{ name: 'kind' }, { name: 'a' }, { name: 'b' }, { name: 'raw', type: 'json' }];
  const branch = (kind, ...required) => ({ properties: { kind: { const: kind } }, required });
  for (const [schema, record, expected] of [
    [{ oneOf: [branch('x', 'a'), branch('y', 'b')] }, { kind: 'y' }, ['/b required']],
    [{ oneOf: [branch('x'), branch('y')] }, {}, ['/kind required']],
    [{ anyOf: [{ required: ['a', 'kind'] }, { required: ['b', 'kind'] }] }, {}, ['/kind required']],
    [{ anyOf: [{ required: ['a'] }, { required: ['b'] }] }, {}, [' requiredAny']],
    [{ not: { required: ['a'] } }, { a: '1' }, ['/a forbidden']],
    [{ properties: { raw: { required: ['key'] } } }, { raw: {} }, ['/raw inside']],
    [{ required: ['kind'], if: branch('x'), then: { required: ['a'] } }, {}, ['/kind required']],
  ]) {
    assert.deepEqual(await (await liveModel({ fields, schema }, record)).errors(), expected, JSON.stringify(schema));
  }
});

test('a value that no field shows can be removed from its message', async () => {
  const { model, errors } = await liveModel({ fields: [], schema: { additionalProperties: false } }, { extra: 1 });
  assert.deepEqual(await errors(), ['/extra forbidden']);
  model.findings[0].issue.retry();
  assert.deepEqual([model.value, await errors()], [{}, []]);
});

test('a condition depends only on the keys that its schema names, at any depth', async () => {
  const schema = { $defs: { abroad: { properties: { post: { properties: { land: { const: 'NO' } } } } } } };
  const zip = { name: 'zip', visibleWhen: 'matches($root, "#/$defs/abroad")' };
  const fields = [{ name: 'post', type: 'group', fields: [{ name: 'land' }, zip] }];
  const { model, at } = await liveModel({ fields, schema }, { post: { land: 'NO', zip: '1' } });
  assert.equal(at('/post/zip').visible, true);
  at('/post/land').edit('SE');
  assert.deepEqual(model.value, { post: { land: 'SE' } });
});
