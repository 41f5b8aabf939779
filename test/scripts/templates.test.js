import assert from 'node:assert/strict';
import { test } from 'node:test';
import { squeeze } from '../../scripts/build/templates.mjs';

const squeezed = (template) => squeeze(template.split('$')).join('$');

test('indentation beside block tags goes', () => {
  assert.equal(squeezed('\n  <div>\n    <p>$</p>\n    $\n  </div>\n'), '<div><p>$</p>$</div>');
});

test('a line break between inline things stays a space', () => {
  assert.equal(squeezed('<b>a</b>\n  <df-icon></df-icon>\n  $\n  $ c'), '<b>a</b> <df-icon></df-icon> $ $ c');
});

test('attributes are parted by one space, and their values are kept', () => {
  assert.equal(squeezed('<input\n  id=$\n  title="a >\n  b"\n  $\n>'), '<input id=$ title="a >\n  b" $>');
});

test('an unquoted binding does not swallow the slash that closes its tag', () => {
  assert.equal(squeezed('<path\n  d=$\n/>'), '<path d=$ />');
});

test('preformatted text is kept', () => {
  assert.equal(
    squeezed('<pre\n  id="a">\n  a\n <p>\n</pre><textarea>\n b</textarea>'),
    '<pre id="a">\n  a\n <p>\n</pre><textarea>\n b</textarea>',
  );
});
