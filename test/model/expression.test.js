import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { own } from '../../src/definition/data.js';
import { evaluate } from '../../src/model/expression/evaluate.js';
import { feature } from '../../src/model/expression/functions.js';
import { parse } from '../../src/model/expression/parse.js';
import { liveModel, SEEDED } from '../support/live-model.js';

const functions = new Map(Object.entries(feature.functions));
const run = (source, data = {}) => evaluate(parse(source), { lookup: (name) => own(data, name), functions });

const ARITHMETIC = ['+', '-', '*', '/', '%'];
const COMPARISONS = ['<', '>', '<=', '>=', '==', '!=', '===', '!=='];
const BITWISE = ['&', '|', '^', '<<', '>>', '>>>'];

test('operators bind and convert as in JavaScript', () => {
  const binary = fc.constantFrom(...ARITHMETIC, ...COMPARISONS, '&&', '||', ...BITWISE);
  const { source } = fc.letrec((tie) => ({
    source: fc.oneof(
      { maxDepth: 5, depthSize: 'medium' },
      fc.constantFrom(
        '0',
        '1',
        '2.5',
        '.5',
        '1e2',
        '0x1f',
        'true',
        'false',
        '"3"',
        "'a\\n\\u0041'",
        'x',
        'y',
        '(null ?? 2)',
        '(2 ** 3 ** 2)',
      ),
      fc.tuple(tie('source'), binary, tie('source')).map((parts) => parts.join(' ')),
      fc.tuple(fc.constantFrom('!', '- ', '+ ', '~'), tie('source')).map((parts) => parts.join('')),
      fc.tuple(tie('source'), tie('source'), tie('source')).map(([a, b, c]) => `${a} ? ${b} : ${c}`),
      tie('source').map((inner) => `(${inner})`),
    ),
  }));
  fc.assert(
    fc.property(source, fc.integer(), fc.string(), (text, x, y) => {
      assert.equal(run(text, { x, y }), runInNewContext(text, { x, y }));
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

test('any text parses or says where it does not, and what parses runs on any data', () => {
  const token = fc.constantFrom(
    ...['a', 'b', '.', '?', ':', '(', ')', '[', ']', ',', '+', '!', '==', '&&', '"', "'", '\\', '1'],
    ...['constructor', 'toString', 'length'],
    ...[...functions.keys()].map((name) => `${name}(`),
  );
  fc.assert(
    fc.property(fc.array(token, { maxLength: 8 }), fc.jsonValue(), (tokens, b) => {
      let tree;
      try {
        tree = parse(tokens.join(''));
      } catch (error) {
        return assert.match(error.message, /at character \d+|ends too soon/);
      }
      const result = evaluate(tree, { lookup: (name) => own({ a: { toString: 1, valueOf: 1 }, b }, name), functions });
      assert.notEqual(typeof result, 'function');
    }),
    { ...SEEDED, numRuns: 5000 },
  );
});

test('prototypes, globals and methods can’t be reached', () => {
  const data = { a: {}, list: [], call: () => 1 };
  for (const source of [
    '"".constructor',
    'a.__proto__',
    'a["constr" + "uctor"]',
    'globalThis',
    'call',
    'a.toString',
    '(1).toFixed',
  ]) {
    assert.equal(run(source, data), undefined, source);
  }
  for (const source of ['a.toString()', 'a = 1', '`x`', 'a; b', 'x => x']) {
    assert.throws(() => parse(source), SyntaxError, source);
  }
});

describe('functions and lists', () => {
  const data = { lines: [{ price: 0.1 }, { price: 0.2 }, {}], first: 'Ada', tags: ['a'], größe: 2 };
  for (const [source, expected] of [
    ['sum(lines.price)', 0.3],
    ['sum()', 0],
    ['count(lines)', 3],
    ['count(lines.price)', 2],
    ['lines.length', 3],
    ['lines[1]?.price', 0.2],
    ['min(lines.price, 5)', 0.1],
    ['max(missing)', undefined],
    ['round(1.005, 2)', 1.01],
    ['round(-2.5)', -3],
    ['average(1, 2)', 1.5],
    ['includes(tags, "a")', true],
    ['includes(first, missing)', false],
    ['isEmpty(0)', false],
    ['isEmpty([])', true],
    ['first + " " + last', 'Ada '],
    ['daysBetween("2031-03-01", "2031-04-01")', 31],
    ['addDays("2032-02-28", 1)', '2032-02-29'],
    ['yearsBetween("2000-04-10", "2031-04-09")', 30],
    ['upper(join(tags))', 'A'],
    ['größe * 2', 4],
    ['today().length', 10],
  ]) {
    test(source, () => assert.equal(run(source, data), expected));
  }
});

test('a name is looked up in the row, then outward', async () => {
  const form = await liveModel(
    [
      { name: 'rate', type: 'number' },
      { name: 'n', type: 'number' },
      {
        name: 'rows',
        type: 'list',
        fields: [
          { name: 'n', type: 'number' },
          { name: 'out', type: 'number', compute: 'n * rate + $root.n + $context.k' },
        ],
      },
    ],
    { rate: 0.1, n: 10, rows: [{ n: 3 }, {}] },
    { context: { k: 100 } },
  );
  assert.deepEqual(form.model.value.rows, [{ n: 3, out: 110.3 }, {}]);
});

test('a circle of computed fields is named, and keeps its values', async () => {
  const record = { a: 1, rows: [{ share: 2 }] };
  const form = await liveModel(
    [
      { name: 'a', compute: 'sum(rows.share)' },
      { name: 'rows', type: 'list', fields: [{ name: 'share', compute: 'a / 2' }] },
      { name: 'after', type: 'number', compute: 'a + 1' },
    ],
    record,
  );
  assert.deepEqual(
    form.diagnostics.map(({ at }) => at),
    ['/fields/0/compute', '/fields/1/fields/0/compute'],
  );
  assert.match(form.diagnostics[0].text, /"a" → "share" → "a"/);
  assert.deepEqual(form.model.value, { ...record, after: 2 });
});

test('a long chain of computed fields settles', async () => {
  const chain = Array.from({ length: 500 }, (_, index) => ({
    name: `f${index + 1}`,
    type: 'number',
    compute: `f${index} + 1`,
  }));
  const form = await liveModel([{ name: 'f0', type: 'number' }, ...chain], { f0: 0 });
  form.at('/f0').edit(7);
  assert.equal(form.model.value.f500, 507);
});

test('such a chain in reverse order settles up to its limit, and names the limit beyond it', async () => {
  const reversed = (length) => [
    ...Array.from({ length }, (_, index) => ({ name: `f${index}`, type: 'number', compute: `f${index + 1} + 1` })),
    { name: `f${length}`, type: 'number', default: 0 },
  ];
  const short = await liveModel(reversed(100));
  assert.deepEqual([short.model.value.f0, short.diagnostics], [100, []]);
  assert.match((await liveModel(reversed(1000))).diagnostics[0].text, /"f100" is past the limit of 100/);
});
