import { expect } from '@open-wc/testing';
import { mount } from '../support/form.js';

const object = (properties, rest) => ({ type: 'object', properties, ...rest });

describe('a JSON Schema on the page', () => {
  it('words its own errors, and lets a person remove a key that has no field', async () => {
    const form = await mount(object({ n: { type: 'number', exclusiveMinimum: 0 } }, { additionalProperties: false }), {
      value: { old: 1 },
    });
    await form.type('N', '0');
    await form.element.submit();
    await form.element.updateComplete;
    expect(form.text).to.contain('Enter more than 0.');
    await form.accessible();
    await form.click(form.button('Remove it'));
    expect(form.value).to.eql({ n: 0 });
  });

  it('takes a bare word, or JSON, where the schema names no type', async () => {
    const form = await mount(object({ any: {} }), { value: { any: 'word' } });
    expect(form.field('Any').value).to.equal('word');
    await form.type('Any', 'two words');
    expect(form.value).to.eql({ any: 'two words' });
    await form.type('Any', '[1');
    expect(await form.errors()).to.eql(['/any']);
    await form.keys(']');
    expect(form.value).to.eql({ any: [1] });
  });

  it('names the branches of a union by their types, and picks one by the value', async () => {
    const form = await mount(object({ port: { type: ['string', 'integer'] } }), { value: { port: 80 } });
    expect(form.field('Port').selectedOptions[0].text).to.equal('Whole number');
  });

  it('titles a row by one of its answers', async () => {
    const schema = object({
      staff: { type: 'array', items: object({ name: { type: 'string' } }, { title: 'Person' }) },
    });
    const form = await mount({
      schema,
      uischema: { type: 'Control', scope: '#/properties/staff', options: { elementLabelProp: 'name' } },
      data: { staff: [{ name: 'Ann' }] },
    });
    expect(form.fields('Person 1: Ann')).to.have.length(1);
  });

  it('reads again when the host supplies a missing document', async () => {
    const form = await mount(object({ zip: { $ref: 'zip.json' } }));
    expect(form.fields('Zip')).to.have.length(0);
    await form.set({ context: { schemas: { 'zip.json': { type: 'string' } } } });
    await form.type('Zip', '12');
    expect(form.value).to.eql({ zip: '12' });
    expect(form.element.diagnostics).to.eql([]);
  });
});
