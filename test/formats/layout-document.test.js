import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { MetadataError } from '../../src/definition/diagnostics.js';
import { read } from '../../src/formats/layout-document/read.js';
import { detectFormat } from '../../src/formats/foreign.js';
import { compile } from '../../src/model/compile.js';
import { deepFreeze, liveModel, SEEDED } from '../support/live-model.js';
import { builtInTypes } from '../../src/field-types/built-in.js';

function readWith(metadata, controls = []) {
  const said = [];
  const definition = read(deepFreeze(metadata), {
    report: (severity, at, text) => said.push({ severity, at, text }),
    hasControl: (type) => controls.includes(type),
  });
  return { definition, said };
}

const around = (fields) => ({
  layouts: [{ id: 'main', columns: [['row']] }],
  rows: [{ id: 'row', columns: Object.keys(fields) }],
  fields,
});
const outline = ({ name, fields }) => name ?? fields.map(outline);
const fieldOf = (written, controls) =>
  readWith(around({ a: written }), controls).definition.fields[0].fields[0].fields[0].fields[0];

describe('a layout document', () => {
  it('places layouts, columns, rows and gaps, and ignores unknown members', () => {
    const metadata = {
      later: 1,
      layouts: [
        { id: 'one', columns: [['r1', 'r2'], []], later: 1 },
        { layoutId: 'two', columns: [[3]] },
      ],
      rows: [
        { id: 'r1', columns: ['a', null, ''], later: 1 },
        { id: 'r2', fields: ['b'] },
        { id: 3, columns: ['c'] },
      ],
      fields: { a: { later: 1, hidden: true }, b: { name: 'stored' }, c: {} },
    };
    const { definition, said } = readWith(metadata);
    assert.equal(detectFormat(metadata), 'layout-document');
    assert.deepEqual([said, outline(definition)], [[], [[[['a', [], []], ['stored']], []], [[['c']]]]]);
    assert.doesNotMatch(JSON.stringify(definition), /later|hidden/);
  });

  it('names what is missing, repeated or never placed, and keeps all data', async () => {
    const { definition, said } = readWith({
      layouts: [{ id: 'main', columns: [['lost', 'r', 'constructor']] }],
      rows: [{ id: 'r', columns: ['gone', 'a'] }, { id: 'r' }, { id: 'spare', columns: ['b'] }],
      fields: { a: {}, b: { required: true } },
    });
    assert.deepEqual(
      said.map(({ severity, at, text }) => `${severity} ${at} ${/".*"/.exec(text)}`),
      [
        'error /rows/1 "r"',
        'error /layouts/0/columns/0/0 "lost"',
        'error /rows/0/columns/0 "gone"',
        'error /layouts/0/columns/0/2 "constructor"',
        'warning /rows/2 "spare"',
        'warning /fields/b "b"',
      ],
    );
    const { model, errors } = await liveModel(definition, { gone: 1 });
    assert.deepEqual([model.value, await errors()], [{ gone: 1 }, []]);
  });

  it('reads types with and without their prefix', () => {
    const types = [
      'form.input',
      'select',
      'form.radio-group',
      'checkbox',
      'form.time',
      'form.date-picker',
      'form.textarea',
    ];
    assert.deepEqual(
      types.map((type) => fieldOf({ type }).type),
      ['text', 'select', 'radio', 'checkbox', 'time', 'range', 'textarea'],
    );
    assert.equal(fieldOf({ type: 'date-picker', label: ['From', 'To'] }).label, 'From – To');
    assert.match(fieldOf({ type: 'form.odd' }).fault, /"form.odd" is not known/);
  });

  it('gives props to built-in and custom controls', () => {
    const props = { type: 'email', placeholder: 'p', readOnly: true, tone: 'warm' };
    assert.deepEqual(fieldOf({ props }), {
      type: 'text',
      name: 'a',
      label: 'a',
      format: 'email',
      placeholder: 'p',
      readonly: true,
      props,
      origin: '/fields/a',
    });
    assert.equal(fieldOf({ type: 'form.dial' }, ['dial']).type, 'dial');
    assert.equal(fieldOf({ type: 'layout.placeholder', name: 'chart' }, ['chart']).type, 'chart');
    assert.match(fieldOf({ type: 'layout.placeholder', name: 'chart' }).fault, /"chart"/);
  });

  it('hands actions and template to the host', () => {
    const forHost = { actions: { save: true }, template: { name: 'wide' } };
    const { definition } = readWith({ ...around({}), ...forHost });
    assert.deepEqual([definition.props, definition.actions], [forHost, undefined]);
  });

  it('is refused without a required member, or when it multiplies past the limit', () => {
    for (const key of ['layouts', 'rows', 'fields']) {
      assert.throws(() => readWith({ ...around({}), [key]: undefined }), {
        at: `/${key}`,
        message: new RegExp(`needs "${key}"`),
      });
    }
    const many = (id) => Array.from({ length: 1000 }, () => id);
    assert.throws(
      () =>
        readWith({ layouts: [{ columns: [many('r')] }], rows: [{ id: 'r', columns: many('a') }], fields: { a: {} } }),
      /50,000 fields/,
    );
  });

  it('throws only a MetadataError on any JSON, and changes nothing', () => {
    const any = fc.jsonValue({ maxDepth: 2 });
    const mostly = (arbitrary) => fc.oneof({ weight: 8, arbitrary }, any);
    const some = (arbitrary) => mostly(fc.array(mostly(arbitrary), { maxLength: 3 }));
    const id = fc.constantFrom('a', 'b', '__proto__');
    const field = fc.record({
      type: mostly(fc.constantFrom('input', 'select', 'date-picker')),
      name: any,
      label: any,
      options: any,
      props: mostly(fc.record({ min: any, type: any })),
    });
    const document = fc.record({
      layouts: some(fc.record({ id, title: any, columns: some(some(id)) })),
      rows: some(fc.record({ id, columns: some(id) })),
      fields: mostly(fc.dictionary(id, mostly(field))),
    });
    return fc.assert(
      fc.asyncProperty(mostly(document), async (metadata) => {
        try {
          // Frozen, so that a change would throw.
          await compile(readWith(metadata).definition, {
            types: builtInTypes,
            // Whether a limit's text can be read depends on the type, so that alone is left to the definition's checks.
            report: (_, at, text) => assert.match(text, /"min" must be .* limits nothing/, at),
          });
        } catch (error) {
          assert.ok(error instanceof MetadataError, error);
        }
      }),
      { ...SEEDED, numRuns: 500 },
    );
  });
});
