import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import { providerOf, readReply } from '../../src/model/features/option-source.js';
import { liveModel, manual } from '../support/live-model.js';

const labels = (options) => options.map(({ label }) => label);

test('a reply is read as a list, as options, by `optionKeys`, or as records in pages', () => {
  assert.deepEqual(readReply([1], {}), { options: [{ value: 1, label: '1' }], more: false });
  assert.equal(readReply({ options: [], more: true }, {}).more, true);
  assert.throws(() => readReply({}, {}), /must give an array/);

  const optionKeys = { value: 'id', label: 'names.en', group: 'land' };
  const items = [
    { id: 1, names: { en: 'Oslo' }, land: 'NO' },
    { value: 2, label: 'Lund' },
  ];
  assert.deepEqual(readReply(items, { optionKeys }).options, [{ value: 1, label: 'Oslo', group: 'NO' }, items[1]]);

  const source = { reply: { records: 'data.rows', value: 'id', labelKeys: 'title', pageCount: ['none', 'pages'] } };
  const reply = { data: { rows: [{ id: 1, a: 'A', b: 'B' }, { id: 2 }, 'bare'] }, title: 'a, b', pages: 2 };
  assert.deepEqual(labels(readReply(reply, { source }).options), ['A - B', '2', 'bare']);
  assert.deepEqual(
    [1, 2].map((page) => readReply(reply, { source }, page).more),
    [true, false],
  );
  assert.deepEqual(labels(readReply(['plain'], { source }).options), ['plain']);
});

test('an address takes the query, the page and the values, and never climbs', () => {
  const form = { sources: { value: undefined }, fetchJson: (url) => url };
  const address = (url, request) => providerOf(form, { url })({ query: '', params: {}, page: 1, ...request });
  assert.equal(address('/towns#top'), '/towns');
  assert.equal(
    address('/towns', { query: 'a b', page: 2, values: [1, 2] }),
    '/towns?query=a+b&page=2&values=1&values=2',
  );
  assert.equal(address('/{land}/{other}', { params: { land: '..' } }), '/_/{other}');
  assert.equal(providerOf(form, { url: 'javascript:x' }), undefined);
});

test('pages add up, and a search leaves the whole list to come back to', async () => {
  const asked = [];
  function all({ query, page }) {
    asked.push(query + page);
    return { options: [query + page], more: page < 2 };
  }
  const { at } = await liveModel([{ name: 'x', type: 'select', source: 'all' }], {}, { sources: { all } });
  const { remote } = at('/x');
  remote.loadMore();
  remote.loadMore();
  remote.search('q');
  assert.deepEqual([labels(at('/x').options), labels(remote.results.value.options)], [['1', '2'], ['q1']]);
  remote.list();
  assert.deepEqual(
    [labels(remote.results.value.options), asked],
    [
      ['1', '2'],
      ['1', '2', 'q1'],
    ],
  );
});

test('a source that is not supplied is a warning, and its fallback takes any text until it is', async () => {
  const field = { name: 'x', type: 'select', source: { name: 'all', fallback: ['Guess'] } };
  const { model, at, errors } = await liveModel([field], { x: 'Free' });
  const warnings = () => model.waiting.flatMap((find) => find()).map(({ severity, at, text }) => [severity, at, text]);
  const text = '"x": the host has not supplied the source "all", so it takes any text.';
  assert.deepEqual(warnings(), [['warning', '/fields/0/source', text]]);
  assert.deepEqual([labels(at('/x').options), await errors()], [['Guess'], []]);
  model.sources.value = { all: () => ['Real'] };
  assert.deepEqual([labels(at('/x').options), await errors(), warnings()], [['Real'], ['/x option'], []]);
});

test('a search box refuses an answer only when its source has plainly not found it', async () => {
  for (const [reply, expected] of [
    [[], ['/x option']],
    [['first', 'few'], []],
    [['held'], []],
  ]) {
    const sources = { all: () => reply };
    const { errors } = await liveModel(
      [{ name: 'x', type: 'autocomplete', source: 'all' }],
      { x: 'held' },
      { sources },
    );
    assert.deepEqual(await errors(), expected);
  }
});

test('after an edit of a parameter, the answer is searched for by the label that it had', async () => {
  const { calls, ask, answer } = manual();
  const town = { name: 'town', type: 'autocomplete', source: { name: 'towns', params: { land: 'land' } } };
  const { at } = await liveModel([{ name: 'land' }, town], { town: 1 }, { sources: { towns: ask } });
  await answer(0, [{ value: 1, label: 'Bergen' }]);
  for (const land of ['DE', 'NL']) {
    at('/land').edit(land);
    await turn();
  }
  assert.deepEqual(
    calls.map(({ query, values }) => [query, values]),
    [
      ['', [1]],
      ['Bergen', [1]],
      ['Bergen', [1]],
    ],
  );
});
