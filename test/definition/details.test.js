import assert from 'node:assert/strict';
import { test } from 'node:test';
import { feature as details } from '../../src/model/features/details.js';
import { liveModel } from '../support/live-model.js';

const select = (members) => ({ type: 'select', ...members });
const open = (field) => liveModel([{ name: 'x', ...field }]);

for (const [field, place] of [
  [select({ source: { name: 'a', parms: {} } }), '/source/parms'],
  [select({ source: { name: 7 } }), '/source/name'],
  [select({ source: { name: 'a', reply: { records: 'r', value: 'v', labels: 'l' } } }), '/source/reply/labels'],
  [select({ source: { name: 'a', fallback: [{ value: 1, lable: 'One' }] } }), '/source/fallback/0/lable'],
  [select({ search: { minchars: 2 } }), '/search/minchars'],
  [select({ search: { match: 'begin' } }), '/search/match'],
  [select({ optionKeys: { text: 'a' } }), '/optionKeys/text'],
  [select({ options: ['a', { value: 1, lable: 'One' }] }), '/options/1/lable'],
  [select({ options: [{ value: 1, text: 'One' }] }), '/options/0/text'],
  [select({ options: [{ vaule: 1, label: 'One' }] }), '/options/0/vaule'],
  [select({ options: [{ id: 1, label: 'One' }] }), '/options/0'],
  [select({ options: [{ value: 1, label: 'One', disabled: 'no' }] }), '/options/0/disabled'],
  [{ column: { uniqe: true } }, '/column/uniqe'],
  [{ type: 'variant', branches: [{ lable: 'A', fields: [] }] }, '/branches/0/lable'],
  [{ notes: [{ text: 'a', severity: 'fatal' }] }, '/notes/0/severity'],
  [{ notes: ['a'] }, '/notes/0'],
  [{ hideOn: ['xs', 'xl'] }, '/hideOn/1'],
  [{ type: 'list', item: {}, lock: ['delete'] }, '/lock/0'],
  [{ tooltipSide: 'above' }, '/tooltipSide'],
  [{ format: 'emial' }, '/format'],
  [{ type: 'number', max: 'ten' }, '/max'],
  [{ type: 'number', min: '10', max: '9' }, '/min'],
  [{ type: 'number', step: 0 }, '/step'],
  [{ type: 'number', rules: [{ min: 2, max: 1 }] }, '/rules/0/min'],
  [{ minLength: 5, maxLength: 4 }, '/minLength'],
  [{ type: 'date', min: 'tomorrow' }, '/min'],
  [{ type: 'date', min: '2031-04-10', max: '2031-04-09' }, '/min'],
  [{ type: 'duration', min: '30:00:00', max: '20:00:00' }, '/min'],
  [{ type: 'range', format: 'date', max: 'soon' }, '/max'],
]) {
  test(`${JSON.stringify(field)} is reported at ${place}`, async () => {
    const { diagnostics } = await open(field);
    assert.deepEqual(
      diagnostics.map(({ at }) => at),
      [`/fields/0${place}`],
    );
  });
}

test("a slip in the form's look is reported, with what was meant", async () => {
  const { diagnostics } = await liveModel({ fields: [], look: { centred: true } });
  assert.equal(diagnostics[0].at, '/look/centred');
  assert.match(diagnostics[0].text, /"centered"/);
});

test("an option keeps the host's own data, without a diagnostic", async () => {
  const option = { value: 1, label: 'One', price: 3, name: 'one', level: 2 };
  const { diagnostics, at } = await open(select({ options: [option, { id: 2 }] }));
  assert.deepEqual([diagnostics, at('/x').options[0]], [[], option]);
});

test('a day as the limit of a time in it is in order', async () => {
  const { diagnostics } = await open({ type: 'datetime', min: '2031-04-09T14:00', max: '2031-04-09' });
  assert.deepEqual(diagnostics, []);
});

test('a plain form does not load these checks', async () => {
  const { model } = await liveModel([
    { name: 'a', format: 'email', minLength: 1, maxLength: 80 },
    { name: 'b', type: 'number', min: 0, max: 10, step: 0.5, rules: [{ assert: 'a' }] },
    { name: 'c', type: 'date', min: 'today' },
    { name: 'd', ...select({ options: ['a', { value: 1, label: 'One' }] }) },
  ]);
  assert.equal(model.compiled.features.includes(details), false);
});
