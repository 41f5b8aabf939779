import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { MetadataError } from '../../src/definition/diagnostics.js';
import { translateCondition } from '../../src/formats/loopar/condition.js';
import { read } from '../../src/formats/loopar/read.js';
import { nodesOf, parse } from '../../src/model/expression/parse.js';
import { liveModel, SEEDED } from '../support/live-model.js';

async function open(condition, record) {
  const said = [];
  const definition = read(
    [
      {
        element: 'card',
        data: { display_on: condition },
        elements: [{ element: 'input', data: { name: 'inner', required: 1 } }],
      },
      { element: 'input', data: { name: 'brand' } },
      { element: 'input', data: { name: 'order', format: 'decimal' } },
      { element: 'switch', data: { name: 'on' } },
    ],
    { report: (severity, at, text) => said.push({ severity, at, text }), hasControl: () => false },
  );
  return { ...(await liveModel(definition, record)), said };
}

const shows = async (condition, record) => (await open(condition, record)).at('/inner').visible;

describe('display_on', () => {
  for (const [condition, met, unmet] of [
    ["brand='Sail or oar'", [{ brand: 'Sail or oar' }], [{}, { brand: 'Sail' }]],
    ['brand != "a=b"', [{}, { brand: null }], [{ brand: 'a=b' }]],
    ["brand = ''", [{}, { brand: null }], [{ brand: '0' }]],
    ["brand = '07'", [{ brand: '07' }], [{ brand: '7' }]],
    ['brand == 7', [{ brand: '7' }, { brand: 7 }], [{}]],
    ["brand >= '10'", [{ brand: '10' }], [{ brand: '9' }]],
    ["on='1'", [{ on: 1 }, { on: '1' }, { on: true }, { on: 'true' }], [{}, { on: 0 }]],
    ['on=0', [{}, { on: null }, { on: false }], [{ on: 1 }]],
    ['on = true', [{ on: 1 }], [{}]],
    ['!on', [{ on: '0' }], [{ on: 1 }]],
    ['order <= 0', [{ order: 0 }, { order: -1 }], [{}, { order: '' }, { order: 1 }]],
    ["order = '1.50'", [{ order: 1.5 }], [{ order: 15 }]],
    ["order != ''", [{ order: 0 }], [{}]],
    ["on or order > -1 AND brand='x'", [{ on: 1 }, { order: 0, brand: 'x' }], [{ order: 0 }]],
    ["(on || order > 1) && brand='x'", [{ on: 1, brand: 'x' }], [{ on: 1 }]],
  ]) {
    it(`reads ${condition}`, async () => {
      for (const record of [...met, ...unmet]) {
        assert.equal(await shows(condition, record), met.includes(record), JSON.stringify(record));
      }
    });
  }

  it('hides without dropping or checking the answer', async () => {
    assert.deepEqual((await open('on=1', { inner: 'kept' })).model.value, { inner: 'kept' });
    assert.deepEqual(await (await open('on=1', {})).errors(), []);
  });

  it('refuses code, and says where', async () => {
    for (const [condition, cause] of [
      ['alert(1)', /"\(" is unexpected at character 6/],
      ['brand.constructor', /"\."/],
      ['on =', /ends too soon/],
      ["brand='x", /"'"/],
      ['('.repeat(99), /deeper/],
    ]) {
      const { said } = await open(condition, {});
      assert.deepEqual(
        said.map(({ severity, at }) => [severity, at]),
        [['error', '/0/data/display_on']],
      );
      assert.match(said[0].text, cause);
    }
  });

  it('gives an expression without calls, or a clear error, for any text', () => {
    // prettier-ignore
    const tokens = [
      'a', '2b', 'on', '=', '!=', '>=', '(', ')', '!', 'and', 'or', '&&', '1', '-.5', '08', 'true', 'null', '"',
      '\\', '$root', "'x\\''",
    ];
    const piece = fc.oneof(fc.constantFrom(...tokens), fc.string({ unit: 'binary', maxLength: 2 }));
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 5 }), fc.constantFrom('flag', 'number', 'text'), (pieces, comparand) => {
        let expression;
        try {
          expression = translateCondition(pieces.join(' '), () => comparand);
        } catch (error) {
          return assert.ok(error instanceof SyntaxError || error instanceof MetadataError, error);
        }
        assert.ok(nodesOf(parse(expression)).every(({ kind }) => kind !== 'call'));
      }),
      { ...SEEDED, numRuns: 3000 },
    );
  });

  it('agrees with plain logic on any tree of comparisons', () => {
    const operators = { '=': (a, b) => a === b, '!=': (a, b) => a !== b, '<': (a, b) => a < b, '>=': (a, b) => a >= b };
    const small = fc.integer({ min: -2, max: 2 });
    const { test } = fc.letrec((tie) => ({
      test: fc.oneof(
        { maxDepth: 3 },
        fc
          .tuple(fc.constantFrom(...Object.keys(operators)), small, fc.constantFrom('', "'"))
          .map(([sign, limit, quote]) => ({
            text: `order${sign}${quote}${limit}${quote}`,
            holds: (order) => operators[sign](order, limit),
          })),
        fc.tuple(tie('test'), fc.constantFrom('and', '&&', 'or', '||'), tie('test')).map(([a, word, b]) => ({
          text: `(${a.text} ${word} ${b.text})`,
          holds: (order) => (/and|&/.test(word) ? a.holds(order) && b.holds(order) : a.holds(order) || b.holds(order)),
        })),
      ),
    }));
    return fc.assert(
      fc.asyncProperty(test, small, async ({ text, holds }, order) => (await shows(text, { order })) === holds(order)),
      SEEDED,
    );
  });
});
