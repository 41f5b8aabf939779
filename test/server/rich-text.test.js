import assert from 'node:assert/strict';
import { it } from 'node:test';
import { compileForm, sanitizeHtml } from '../../src/entries/server.ts';
import { errorsOf, submitted } from './support.js';

const HOSTILE = '<p onclick="run()">Hi</p><script>run()</script>';
const CLEAN = '<p>Hi</p>';
const formOf = (more) => compileForm({ fields: [{ name: 'x', type: 'richtext', ...more }] });

it('exports the sanitiser', () => assert.equal(sanitizeHtml(HOSTILE), CLEAN));

it("sanitises a client's rich text wherever it stands", async () => {
  const form = await compileForm({
    fields: [
      { name: 'rows', type: 'list', fields: [{ name: 'x', type: 'richtext' }] },
      { name: 'map', type: 'map', item: { type: 'richtext' } },
      { name: 'json', type: 'richtext', valueFormat: 'json' },
      { name: 'plain' },
      { name: 'copy', type: 'richtext', compute: 'plain' },
    ],
  });
  const valueOf = (x) => ({ rows: [{ x }], map: { a: x }, json: JSON.stringify(x), plain: HOSTILE, copy: x });
  assert.deepEqual((await form.validate(valueOf(HOSTILE))).value, valueOf(CLEAN));

  const served = await formOf();
  assert.deepEqual((await served.receive(submitted(await served.render(), { x: HOSTILE }))).value, { x: CLEAN });
});

it('checks what is left', async () => {
  const form = await formOf({ required: true });
  assert.deepEqual(errorsOf(await form.validate({ x: '<script>run()</script>' })), ['/x required']);
});

it("leaves safe text, the record's own and a trusted value as they are", async () => {
  const form = await formOf();
  const safe = { x: '<p>A &amp; B<br/><a href="https://a.example/?b=1&amp;c=2">c</a></p>' };
  const own = { x: HOSTILE };
  assert.deepEqual((await form.validate(safe)).value, safe);
  assert.deepEqual((await form.validate(own, { record: own })).value, own);
  assert.deepEqual((await form.validate(own, { trusted: true })).value, own);
});

it('takes unsafe addresses out of a Delta, and nothing else', async () => {
  const form = await formOf({ valueFormat: 'delta' });
  const cleaned = async (x) => (await form.validate({ x })).value.x;
  const text = { insert: '<script>\n', attributes: { font: 'serif' } };
  const link = { ...text, attributes: { font: 'serif', link: 'javascript:run()' } };
  const safe = JSON.stringify({ ops: [text] }, undefined, 1);
  const hostile = JSON.stringify([link, { insert: { video: 'javascript:run()' } }]);
  assert.equal(await cleaned(safe), safe);
  assert.deepEqual(JSON.parse(await cleaned(hostile)), { ops: [text] });
  assert.equal(await cleaned(HOSTILE), CLEAN);
});
