import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { safeAddress } from '../../src/definition/address.js';
import { liveModel } from '../support/live-model.js';

describe('a fault names its cause and its place, and costs one field', () => {
  for (const [field, severity, at, text] of [
    [{ name: 'x', type: 'hologram' }, 'error', '/type', /"hologram"/],
    [{ label: 'Nameless' }, 'error', '', /"Nameless".*"name"/],
    [null, 'error', '', /object/],
    [{ name: 'x', pattern: '(' }, 'error', '', /regular expression/],
    [{ name: 'x', visibleWhen: 'ok ==' }, 'error', '/visibleWhen', /ends too soon/],
    [{ name: 'x', compute: 'ok ok' }, 'error', '/compute', /"ok" is unexpected at character 4/],
    [{ name: 'x', compute: 'alert(1)' }, 'error', '/compute', /no function "alert"/],
    [{ name: 'x', compute: `1${' + 1'.repeat(500)}` }, 'error', '/compute', /2,000 characters/],
    [{ name: 'x', type: 'group', ref: 'lost' }, 'error', '/ref', /"lost"/],
    [{ name: 'x', hidden: 'yes' }, 'error', '/hidden', /true or false/],
    [{ name: 'x', labelEdge: 'left' }, 'error', '/labelEdge', /one of top, start/],
    [{ name: 'x', requierd: true }, 'warning', '/requierd', /"requierd"/],
    [{ name: 'x', requiredWhen: 'gfit' }, 'warning', '/requiredWhen', /"gfit"/],
  ]) {
    test(JSON.stringify(field).slice(0, 60), async () => {
      const form = await liveModel([field, { name: 'ok' }], { x: 'kept' });
      assert.deepEqual(
        form.diagnostics.map((found) => [found.severity, found.at]),
        [[severity, `/fields/0${at}`]],
      );
      assert.match(form.diagnostics[0].text, text);
      form.at('/ok').edit('y');
      assert.deepEqual([form.model.value, await form.errors()], [{ x: 'kept', ok: 'y' }, []]);
    });
  }
});

test('limits are refused by name', async () => {
  const nested = (depth) => (depth ? [{ type: 'section', fields: nested(depth - 1) }] : []);
  const circular = { type: 'section', fields: [] };
  circular.fields.push(circular, circular);
  await liveModel(nested(64));
  await assert.rejects(liveModel(nested(65)), /64 levels/);
  await assert.rejects(liveModel([circular]), /64 levels/);
  await assert.rejects(
    liveModel(Array.from({ length: 50_001 }, (_, index) => ({ name: `f${index}` }))),
    /50,000 fields/,
  );
  await assert.rejects(liveModel({ version: 2, fields: [] }), /version 2/);
});

test('only known schemes are addresses', () => {
  for (const address of ['https://a.io', '/a', '../a?b=c:d', 'mailto:a@b.io', 'tel:1', '#top'])
    assert.equal(safeAddress(address), address);
  for (const address of [
    'javascript:x',
    ' JaVa\tScript:x',
    '\u0001javascript:x',
    'data:text/html,x',
    'data:image/png;base64,',
    'file:///x',
    5,
  ])
    assert.equal(safeAddress(address), undefined);
  assert.ok(safeAddress('data:image/png;base64,', 'image'));
});
