import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { compileForm } from '../../src/entries/server.ts';
import { asQuery } from './support.js';

test('the post of a page that version 0.1.0 drew is read, with its stored file', async () => {
  const { metadata, entries } = JSON.parse(readFileSync(new URL('../samples/served-page-1.json', import.meta.url)));
  const form = await compileForm(metadata);
  const edited = entries.map(([name, text]) => [name, name === 'age' ? '36' : text]);
  const value = await form.read(asQuery(edited));
  assert.deepEqual(value, { name: 'Ada', age: 36, scan: 'data:text/plain,stored' });
});
