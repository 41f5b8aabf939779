import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import { Locale } from '../../../src/i18n/locale.js';
import { pasteCells } from '../../../src/layout/paste/paste.js';
import { readCells } from '../../../src/layout/paste/spreadsheet.js';
import { WrittenTime } from '../../../src/layout/paste/written-time.js';
import { liveModel, SEEDED } from '../../support/live-model.js';

test('any cells that a spreadsheet copies are read back', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', ' ', '"', '\t', '\n') });
  const rows = fc.array(fc.array(cell, { minLength: 1 })).map((above) => [...above, ['last']]);
  const quoted = (text) => (/["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const copy = (sheet) => sheet.map((cells) => `${cells.map(quoted).join('\t')}\r\n`).join('');
  fc.assert(
    fc.property(rows, (sheet) => assert.deepEqual(readCells(copy(sheet)), sheet)),
    SEEDED,
  );
  assert.deepEqual(readCells('"Rose" bowl\t5"\t"x"\t"open'), [['"Rose" bowl', '5"', '"x"', '"open']]);
});

test('dates and times are read as the language writes them, and never guessed', () => {
  for (const [lang, type, text, expected] of [
    ['en', 'date', '4/9/2031', '2031-04-09'],
    ['en-GB', 'date', '4/9/2031', '2031-09-04'],
    ['de', 'date', '9. März 2031', '2031-03-09'],
    ['es', 'date', '9 de abril de 2031', '2031-04-09'],
    ['ja', 'date', '2031年4月9日', '2031-04-09'],
    ['en', 'date', '9-Apr-2031', '2031-04-09'],
    ['en', 'datetime', 'Apr 9, 2031 12:05 AM', '2031-04-09T00:05:00'],
    ['en', 'time', '2:05 pm', '14:05:00'],
    ['en', 'date', '4/9/31'],
    ['en', 'date', '13/9/2031'],
    ['en', 'date', 'before 4/9/2031'],
    ['en', 'datetime', '2031-04-09 10:00+02:00'],
  ]) {
    assert.equal(new WrittenTime(lang).read(type, text), expected, text);
  }
});

async function liveGrid(spec, value) {
  const live = await liveModel([{ name: 'x', type: 'list', ...spec }], { x: value });
  const paste = (start, text, lang = 'en') => pasteCells(live.at('/x'), start, text, new Locale(lang));
  return { ...live, paste };
}

test('cells fill columns of each kind, as one edit', async () => {
  const fields = [
    { name: 'id', hidden: true },
    { name: 'price', type: 'number' },
    { name: 'twice', type: 'number', compute: 'price * 2' },
    { name: 'size', type: 'select', options: [{ value: 1, label: 'Small' }] },
    { name: 'paid', type: 'checkbox' },
    { name: 'on', type: 'date' },
  ];
  const { model, at, paste, changes } = await liveGrid({ fields }, [{ id: 'a', price: 1 }]);
  const before = model.value;
  const pasted = paste(at('/x/0/price'), '1.200,5\t2401\tsmall\tWAHR\t9.4.2031\r\n3\t\t1\t0\t\r\n', 'de');
  assert.deepEqual(pasted, { rows: 2, leftOut: 0 });
  assert.deepEqual(model.value.x, [
    { id: 'a', price: 1200.5, twice: 2401, size: 1, paid: true, on: '2031-04-09' },
    { price: 3, twice: 6, size: 1, paid: false },
  ]);
  assert.deepEqual(changes, ['/x']);
  model.undo();
  assert.deepEqual(model.value, before);
});

test('what can’t be read stays with its error, and what does not fit is counted', async () => {
  const fields = [
    { name: 'count', type: 'integer' },
    { name: 'size', type: 'select', options: ['S'] },
    { name: 'code', readonly: true },
  ];
  const { model, at, paste } = await liveGrid({ fields, max: 2 }, [{}]);
  assert.deepEqual(paste(at('/x/0/count'), 'many\tXL\tnew\tmore\n2\n3\tS'), { rows: 2, leftOut: 4 });
  assert.equal(at('/x/0/count').typed.text, 'many');
  assert.deepEqual(
    model.findings.map(({ path }) => path),
    ['/x/0/count', '/x/0/size'],
  );
  const locked = await liveGrid({ lock: ['add'] }, ['a', 'b']);
  assert.deepEqual(locked.paste(locked.at('/x/1'), 'c\nd'), { rows: 1, leftOut: 1 });
  assert.deepEqual(locked.model.value.x, ['a', 'c']);
});

test('two columns fill a map', async () => {
  const { model, at, paste, changes } = await liveGrid({ type: 'map' }, { a: '1' });
  paste(at('/x').children.value[0], 'HOST\there\nPORT\t80\n');
  assert.deepEqual([model.value.x, changes.length], [{ HOST: 'here', PORT: '80' }, 1]);
});

const TOWNS = { N: [{ value: 1, label: 'Oslo' }], S: [{ value: 2, label: 'Lund' }] };

async function pasteTowns(town, text, host) {
  const fields = [{ name: 'land' }, { name: 'town', ...town }];
  const record = { x: [{ land: 'N', town: town.optionsFrom ? 'Oslo' : 1 }] };
  const live = await liveModel([{ name: 'x', type: 'list', fields }], record, host);
  await turn();
  pasteCells(live.at('/x'), live.at('/x/0/land'), text, new Locale('en'));
  await turn();
  return { ...live, record, towns: live.model.value.x.map((row) => row.town) };
}

for (const type of ['select', 'autocomplete']) {
  test(`labels that are pasted into a ${type} with a source become its options, or errors`, async () => {
    const towns = async ({ params }) => TOWNS[params.land];
    const town = { type, source: { name: 'towns', params: { land: 'land' } } };
    const live = await pasteTowns(town, 'S\tLund\nN\toslo\nS\tOslo', { sources: { towns } });
    assert.deepEqual([live.towns, await live.errors()], [[2, 1, 'Oslo'], ['/x/2/town option']]);
    live.model.undo();
    assert.deepEqual(live.model.value, live.record);
  });
}

test('a pasted choice that the cell beside it rules out is an error, and is not cleared', async () => {
  const town = { type: 'select', optionsFrom: '$context[land]' };
  const live = await pasteTowns(town, 'S\tOslo', { context: { N: ['Oslo'], S: ['Lund'] } });
  assert.deepEqual([live.towns, await live.errors()], [['Oslo'], ['/x/0/town option']]);
});
