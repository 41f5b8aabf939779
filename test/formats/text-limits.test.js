import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseFile } from '../../src/formats/file.ts';
import { SEEDED } from '../support/live-model.js';

async function parse(text) {
  const warned = [];
  return [await parseFile(text, (_severity, at) => warned.push(at)), warned];
}

test('a number that a double would round keeps its digits, with a warning', async () => {
  for (const digits of ['9007199254740993', '-12345678901234567.89', '0.12345678901234567891', '1e400']) {
    for (const text of [`{"a": [${digits}]}`, `a:\n  - ${digits}\n`]) {
      assert.deepEqual(await parse(text), [{ a: [digits] }, ['/a/0']]);
    }
  }
  assert.deepEqual(await parse('9007199254740993: 0x20000000000001'), [
    { '9007199254740993': '9007199254740993' },
    ['/9007199254740993'],
  ]);
  assert.deepEqual(await parse('{"maximum": 9223372036854775807}'), [{ maximum: 2 ** 63 }, ['/maximum']]);
});

test('any double is read as itself, in silence', async () => {
  assert.deepEqual(await parse('[0.10000000000000001, 1.50000000000000000000]'), [[0.1, 1.5], []]);
  await fc.assert(
    fc.asyncProperty(fc.double({ noNaN: true, noDefaultInfinity: true }), async (number) => {
      for (const text of [`{"a": ${number}}`, `a: ${number}`])
        assert.deepEqual(await parse(text), [{ a: number + 0 }, []]);
    }),
    SEEDED,
  );
});

test('YAML may use one anchor often, also to merge it', async () => {
  const [{ rows }] = await parse(`base: &base {a: [1]}\nrows:\n${'  - {<<: *base, b: *base}\n'.repeat(500)}`);
  assert.deepEqual(rows, Array(500).fill({ a: [1], b: { a: [1] } }));
});

test('YAML that is too deep, or has an alias that leads nowhere, is refused with its cause', async () => {
  for (const deep of ['['.repeat(100_000), `\n ${'- '.repeat(100_000)}`]) {
    await assert.rejects(parse(`a: ${deep}`), /levels of nesting/);
  }
  await assert.rejects(parse('a: &a [*a]'), /\*a at line 1 stands inside its own anchor/);
  await assert.rejects(parse('a: 1\nb: *a'), /\*a at line 2 has no anchor/);
});
