// Binds the "add two numbers" form of UIMF's README, and compares the result with that README's metadata, whose file is
// the argument.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dist } from './lib/paths.mjs';

const { decorate, form, input, MetadataBinder, output } = await import(pathToFileURL(join(dist, 'binder.js')).href);

const request = decorate(class {}, {
  Number1: input('integer', { label: 'First number' }),
  Number2: input('integer', { label: 'Second number' }),
});
const response = decorate(class {}, { Result: output('number', { label: 'Result of your calculation' }) });
const AddNumbers = decorate(
  class {},
  form({ id: 'UiMetadataFramework.Web.Forms.AddNumbers', label: 'Add 2 numbers', request, response }),
);

// The README is older than its library, which calls `processors` `eventHandlers` and also writes these defaults.
const { inputFields, outputFields, ...published } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const current = ({ processors = [], ...field }) => ({ customProperties: null, eventHandlers: processors, ...field });
const expected = {
  closeOnPostIfModal: true,
  eventHandlers: [],
  ...published,
  inputFields: inputFields.map(current),
  outputFields: outputFields.map(current),
};

assert.deepEqual(new MetadataBinder().buildForm(AddNumbers), expected);
console.log('The binder gives the published metadata.');
