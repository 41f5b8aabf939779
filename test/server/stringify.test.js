import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { html, nothing } from 'lit-html';
import { Markup, stringify } from '../../src/server/html/stringify.js';
import { SEEDED } from '../support/live-model.js';

it('writes each kind of binding as Lit draws it, and leaves out those that need a script', () => {
  const input = html`<input required class="a ${'b'}" id=${1} title=${nothing} ?disabled=${true} ?hidden=${false} .value=${'x'} @input=${() => {}} name=${'n'}>`;
  assert.equal(stringify(input), '<input required class="a b" id="1" disabled name="n">');
  assert.equal(
    stringify(html`<df-a>${[html`<b>${0}</b>`, nothing, undefined, new Markup('<hr>')]}</df-a>`),
    '<served-a><b>0</b><hr></served-a>',
  );
});

it('keeps any text as text, between tags and in attributes', () => {
  const hostile = fc.string({ unit: fc.constantFrom('<', '>', '"', "'", '&', 'amp;', '/p', ' a=', '\r', '\n', 'é') });
  fc.assert(
    fc.property(hostile, (text) => {
      const [drawn, ...others] = JSDOM.fragment(
        stringify(html`<p title=${text} lang="x${text}">${text}</p>`),
      ).childNodes;
      assert.deepEqual(
        [drawn.title, drawn.lang, drawn.textContent, drawn.attributes.length, others],
        [text, `x${text}`, text, 2, []],
      );
    }),
    SEEDED,
  );
});

it('takes no data for a template', () => {
  assert.equal(stringify(JSON.parse('{"_$litType$":1,"strings":["<script>"],"values":[]}')), '');
});

it('refuses a binding on an element itself, which would shift the values after it', () => {
  assert.throws(() => stringify(html`<p ${nothing} id=${'a'}></p>`), /can't draw the binding/);
});
