import assert from 'node:assert/strict';
import { test } from 'node:test';
import Puzzle from 'lucide/dist/esm/icons/puzzle.mjs';
import * as is from '../../src/definition/member-checks.ts';
import { numberKind } from '../../src/field-types/shared/kinds.ts';
import { NUMBER } from '../../src/field-types/shared/members.ts';
import descriptors from '../../src/field-types/tables/type.ts';

// A type with no design of its own. It joins the table before anything has read that.
descriptors.push({
  name: 'wind-dial',
  ...numberKind,
  members: {
    ...NUMBER,
    unitName: is.text,
    ticks: is.number,
    showsNeedle: is.flag,
    variant: is.oneOf('halfCircle', 'none'),
    zones: is.array,
  },
});
const { metaFieldsOf } = await import('../../src/designer/document/meta-fields.ts');
const { designNamed } = await import('../../src/designer/document/type-designs.ts');
const { edit } = await import('./support.js');

const panelOf = (editor) => Object.fromEntries(metaFieldsOf(editor, editor.selected));
const fieldNamed = (fields, wanted) => fields.find(({ name }) => name === wanted);

async function typesOffered(key) {
  const editor = await edit({ fields: [] });
  editor.put(key);
  return fieldNamed(panelOf(editor).sectionMore, 'type')?.options.map(({ value }) => value);
}

test('a type without a design comes last in its group of the palette, with the default icon', async () => {
  const editor = await edit({ fields: [] });
  const keys = editor.entries.map(({ key }) => key);
  const index = keys.indexOf('wind-dial');
  assert.deepEqual(keys.slice(index - 1, index + 2), ['designer', 'wind-dial', 'heading']);
  assert.equal(designNamed('wind-dial').icon, Puzzle);
  editor.put('wind-dial');
  assert.deepEqual(editor.saved().fields, [{ type: 'wind-dial', name: 'wind_dial', label: 'Wind dial' }]);
});

test('the panel of a type without a design is made from the checks of its members', async () => {
  const editor = await edit({ fields: [] });
  editor.put('wind-dial');
  const { main, sectionValidation, sectionMore } = panelOf(editor);
  const options = [
    { value: 'halfCircle', label: 'Half circle' },
    { value: 'none', label: 'None' },
  ];
  assert.deepEqual(main.slice(3, -2), [
    { name: 'unitName', label: 'Unit name' },
    { name: 'ticks', label: 'Ticks', type: 'number' },
    { name: 'showsNeedle', label: 'Shows needle', type: 'checkbox' },
    { name: 'variant', label: 'Style', type: 'select', options },
    { name: 'zones', label: 'Zones', type: 'json' },
  ]);
  assert.equal(fieldNamed(main, 'default').type, 'wind-dial');
  assert.deepEqual(fieldNamed(sectionValidation, 'min'), { name: 'min', label: 'Minimum', type: 'number' });
  assert.equal(fieldNamed(sectionMore, 'clearable').type, 'checkbox');
});

test('a field can become any type of its family, listed by their places', async () => {
  assert.deepEqual(await typesOffered('rating'), ['number', 'integer', 'currency', 'slider', 'rating', 'wind-dial']);
  assert.deepEqual(await typesOffered('html'), ['paragraph', 'markdown', 'html']);
  assert.equal(await typesOffered('row'), undefined);
});
