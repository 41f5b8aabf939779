// How expressions group, and what their operators give. JavaScript is the judge wherever it has an opinion.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInThisContext } from 'node:vm';
import { own } from '../../src/definition/data.js';
import { evaluate } from '../../src/model/expression/evaluate.js';
import { nodesOf, parse } from '../../src/model/expression/parse.js';

const run = (source, data = {}) => evaluate(parse(source), { lookup: (name) => own(data, name), functions: new Map() });

/** The tree as text, with brackets around every operation. */
function grouped(node) {
  if (node.kind === 'name') return node.name;
  if (node.kind === 'literal') return String(node.value);
  if (node.kind === 'member') return `${grouped(node.object)}[${grouped(node.key)}]`;
  const [a, b, c] = node.items.map(grouped);
  if (c) return `(${a} ? ${b} : ${c})`;
  return b ? `(${a} ${node.name} ${b})` : `(${node.name}${a})`;
}

/** From the table of operators in the JavaScript standard. A higher number binds more tightly. */
// prettier-ignore
const LEVELS = {
  '??': 3, '||': 3, '&&': 4, '|': 5, '^': 6, '&': 7, '==': 8, '!=': 8, '===': 8, '!==': 8,
  '<': 9, '<=': 9, '>': 9, '>=': 9, '<<': 10, '>>': 10, '>>>': 10, '+': 11, '-': 11, '*': 12, '/': 12, '%': 12, '**': 13,
};
const BINARY = Object.keys(LEVELS);

test('&& binds more tightly than ||', () => {
  assert.equal(run('true || false && false'), true);
  assert.equal(run('false && false || true'), true);
  assert.equal(run('(true || false) && false'), false);
});

test('every pair of binary operators groups by level, and from the left but for **', () => {
  for (const first of BINARY) {
    for (const second of BINARY) {
      const fromRight = LEVELS[second] > LEVELS[first] || second === '**';
      const expected = fromRight ? `(a ${first} (b ${second} c))` : `((a ${first} b) ${second} c)`;
      assert.equal(grouped(parse(`a ${first} b ${second} c`)), expected);
    }
  }
});

test('a member binds more tightly than a unary operator, that than a binary one, and that than ?:', () => {
  for (const unary of ['!', '-', '+', '~']) {
    assert.equal(grouped(parse(`${unary}a.b[c]`)), `(${unary}a[b][c])`);
    for (const binary of BINARY) {
      assert.equal(grouped(parse(`${unary}a ${binary} ${unary}b`)), `((${unary}a) ${binary} (${unary}b))`);
    }
  }
  for (const binary of BINARY) {
    const part = `a ${binary} b`;
    assert.equal(grouped(parse(`${part} ? ${part} : ${part}`)), `((${part}) ? (${part}) : (${part}))`);
  }
});

test('?: groups from the right, and nests in its middle', () => {
  assert.equal(grouped(parse('a ? b : c ? d : e')), '(a ? b : (c ? d : e))');
  assert.equal(grouped(parse('a ? b ? c : d : e')), '(a ? (b ? c : d) : e)');
  assert.equal(grouped(parse('a?.5:1')), '(a ? 0.5 : 1)');
});

test('each operator gives what it gives in JavaScript', () => {
  const operands = [0, 2, 3, -5, '2', 'a', '', true, false];
  for (const source of [...BINARY.map((operator) => `a ${operator} b`), '!a', '-a', '+a', '~a', 'a ? b : 7']) {
    const expected = runInThisContext(`(a, b) => ${source}`);
    for (const a of operands) {
      for (const b of operands) assert.equal(run(source, { a, b }), expected(a, b), `${source} of ${a} and ${b}`);
    }
  }
});

test('an operator never asks an object for its value, and null is no object', () => {
  const a = { valueOf: () => assert.fail('valueOf was called') };
  assert.deepEqual([run('a + 1', { a }), run('-a', { a }), run('a == 1', { a })], [NaN, NaN, false]);
  assert.deepEqual([run('null + 1'), run('null ?? 2'), run('undefined == null')], [1, 2, true]);
});

test('literals are read as in JavaScript', () => {
  const text = String.raw`"\n\r\t\b\f\v\0\q\"\x41\u00e9\u{1f600}"`;
  for (const source of [text, "''", '0XfF', '1.e2', '.5E-1', '[]', '[1, [2], ]', 'null', 'undefined']) {
    assert.deepEqual(run(source), runInThisContext(source), source);
  }
});

test('a bracket that is left open, or closed by another, is an error', () => {
  for (const source of ['(a', '[a', 'a[b', 'f(a', 'a ? b', 'a.', '']) assert.throws(() => parse(source), /too soon/);
  assert.throws(() => parse('(a]'), /"]" is unexpected at character 3/);
  assert.throws(() => parse('a.+b'), /"\+" is unexpected at character 3/);
});

test('every name is found, with its place in the text', () => {
  const names = nodesOf(parse('f(a, [b])[c] ? d.e : 1')).filter(({ kind }) => kind === 'name');
  assert.deepEqual(
    names.map(({ name, start }) => name + start),
    ['a2', 'b6', 'c10', 'd15'],
  );
});
