import { expect } from '@open-wc/testing';
import { mount, until } from '../support/form.js';

const object = (properties, rest) => ({ type: 'object', properties, ...rest });

describe('features in combination', () => {
  it('keeps a half-typed number under a host that writes null for no answer', async () => {
    const form = await mount([{ name: 'n', label: 'Balance', type: 'number' }], { value: { n: 5 } });
    form.element.addEventListener('change', ({ detail }) => {
      form.element.value = { n: null, ...detail.value };
    });
    form.field('Balance').select();
    await form.keys('-2');
    expect(form.value).to.eql({ n: -2 });
  });

  it('keeps the step and the focus when new metadata puts a field before the steps', async () => {
    const steps = {
      type: 'steps',
      fields: ['a', 'b'].map((name) => ({
        type: 'section',
        label: `Page ${name}`,
        fields: [{ name, label: name, type: 'number' }],
      })),
    };
    const form = await mount([steps]);
    await form.click(form.button('Next'));
    await form.type('b', '3.');
    await form.set({ metadata: { fields: [{ name: 'first' }, steps] } });
    await form.keys('5');
    expect(form.value).to.eql({ b: 3.5 });
  });

  it('names a group with no label by its heading in the summary', async () => {
    const address = {
      name: 'address',
      type: 'group',
      required: true,
      fields: [{ name: 'code', label: 'Postcode', required: true }],
    };
    const form = await mount([
      { type: 'section', label: 'Delivery', fields: [address] },
      { ...address, name: 'other' },
    ]);
    await form.element.submit();
    await form.element.updateComplete;
    expect([...form.element.querySelectorAll('.df-summary strong')].map((name) => name.textContent)).to.eql([
      'Delivery, Postcode:',
      'Postcode:',
    ]);
  });

  it('names the values of a map with no label', async () => {
    const form = await mount(object({}, { additionalProperties: { type: 'string' } }), { value: { colour: 'red' } });
    expect(form.field('Value').value).to.equal('red');
  });

  it('shows a rating of the wrong type as it is stored', async () => {
    const form = await mount([{ name: 'stars', type: 'rating' }], { mode: 'view', value: { stars: { toString: 1 } } });
    expect(form.text).to.include('{"toString":1}');
  });

  it('words the choices of a boolean in the form’s language', async () => {
    const form = await mount({
      schema: object({ a: { type: 'boolean' }, b: { type: 'boolean' } }),
      uiSchema: { a: { 'ui:widget': 'radio' }, b: { 'ui:widget': 'select' } },
    });
    form.element.lang = 'es';
    await until(() => form.fields('Sí').length);
    expect([...form.element.querySelectorAll('option')].map(({ text }) => text)).to.include('Sí');
  });
});
