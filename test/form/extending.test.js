import { expect } from '@open-wc/testing';
import { registerControl, registerFormat } from '../../src/entries/dynamic-form.js';
import { describeControl } from '../controls/contract.js';
import { mount, until } from '../support/form.js';

class Tally extends HTMLElement {
  #value;
  #button = Object.assign(document.createElement('button'), { type: 'button' });

  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).append(this.#button);
    this.#button.addEventListener('click', () => {
      this.value = (Number(this.#value) || 0) + (this.field.by ?? 1);
      this.dispatchEvent(new Event('change'));
    });
    this.value = undefined;
  }

  get value() {
    return this.#value;
  }

  set value(value) {
    this.#value = value;
    this.#button.textContent = `Count: ${JSON.stringify(value)}`;
  }

  set disabled(disabled) {
    this.#button.disabled = disabled;
  }
}

registerControl('tally', { tag: 'x-tally', load: async () => ({ default: Tally }) });

describeControl('a registered control', {
  field: { type: 'tally', by: 5 },
  act: (form) => form.press('Space'),
  expected: 5,
  loaded: 7,
  shown: (form) => form.element.querySelector('x-tally').value === 7,
});

describe('registerControl', () => {
  it('leaves the look of a control in light DOM to its page', async () => {
    customElements.define(
      'x-bare',
      class extends HTMLElement {
        connectedCallback() {
          this.replaceChildren(document.createElement('input'));
        }
      },
    );
    registerControl('bare', { tag: 'x-bare' });
    const form = await mount([{ name: 'own', type: 'bare' }], { html: '<input><dynamic-form></dynamic-form>' });
    const [outside, inside] = [...form.element.parentNode.querySelectorAll('input')]
      .map((input) => getComputedStyle(input))
      .map(({ border, padding }) => [border, padding]);
    expect(inside).to.eql(outside);
  });

  it('mends a form that is on the page already', async () => {
    const form = await mount([{ name: 'x', type: 'late', label: 'X' }], { value: { x: 2 } });
    expect(form.text).to.include('"late" is not known');
    registerControl('late', { tag: 'x-late', load: () => customElements.define('x-late', class extends Tally {}) });
    await form.element.updateComplete;
    expect([form.element.querySelector('x-late').value, form.element.diagnostics]).to.eql([2, []]);
  });

  it('gives the answer to an element that is registered in the place of another', async () => {
    registerControl('twice', { tag: 'x-first', load: () => class extends Tally {} });
    const form = await mount([{ name: 'x', type: 'twice', label: 'X' }], { value: { x: 2 } });
    registerControl('twice', { tag: 'x-second', load: () => class extends Tally {} });
    await until(() => form.element.querySelector('x-second'));
    expect(form.element.querySelector('x-second').value).to.equal(2);
  });

  it('gives the answer to an element that builds its inside when it enters the page', async () => {
    customElements.define(
      'x-built',
      class extends HTMLElement {
        connectedCallback() {
          this.box ??= this.appendChild(document.createElement('input'));
        }

        set value(value) {
          this.box.value = value;
        }
      },
    );
    registerControl('built', { tag: 'x-built' });
    const between = Array.from({ length: 200 }, (_, index) => ({ name: `f${index}` }));
    const form = await mount([{ name: 'near', type: 'built' }, ...between, { name: 'far', type: 'built' }], {
      value: { near: 'top', far: 'bottom' },
    });
    expect([...form.element.querySelectorAll('x-built input')].map(({ value }) => value)).to.eql(['top', 'bottom']);
  });

  it('offers a retry when loading fails', async () => {
    let tries = 0;
    registerControl('shy', {
      tag: 'x-shy',
      load: async () => (tries++ ? class extends Tally {} : Promise.reject(new Error('offline'))),
    });
    const form = await mount([{ name: 'x', type: 'shy', label: 'X' }]);
    await form.click(form.button('Try again'));
    await until(() => form.element.querySelector('x-shy'));
  });

  it('gives a container its fields', async () => {
    customElements.define('x-frame', class extends HTMLElement {});
    registerControl('frame', { tag: 'x-frame', container: true });
    const form = await mount([{ type: 'frame', name: 'ignored', fields: [{ name: 'a', label: 'A' }] }]);
    await form.type('A', 'b');
    expect([form.value, !!form.field('A').closest('x-frame')]).to.eql([{ a: 'b' }, true]);
  });

  it('refuses a call that names no element', () =>
    expect(() => registerControl('x', { tag: 'div' })).to.throw(/"tag"/));
});

describe('registerFormat', () => {
  it('adds a reader, which is run again when the context that it read changes', async () => {
    const read = ({ columns }, { context }) => ({
      fields: columns.map((name) => ({ name, label: context.labels[name] })),
    });
    registerFormat('columns', { detect: (metadata) => metadata.columns.length > 0, load: async () => ({ read }) });
    const form = await mount({ columns: ['a'] }, { context: { labels: { a: 'Hull' } } });
    await form.type('Hull', 'oak');
    await form.set({ context: { labels: { a: 'Skrog' } } });
    expect([form.field('Skrog').value, form.focused]).to.eql(['oak', form.field('Skrog')]);
    expect((await mount([{ name: 'b', label: 'B' }])).fields('B')).to.have.length(1);
  });
});
