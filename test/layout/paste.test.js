import { expect } from '@open-wc/testing';
import { mount, until } from '../support/form.js';

const list = (fields, more) => ({ name: 'rows', type: 'list', default: [{}], fields, ...more });

/** Copies the text from a box outside the form, and pastes it into a field, with real keys. */
async function paste(form, label, text) {
  const source = document.body.appendChild(document.createElement('textarea'));
  source.value = text;
  source.select();
  await form.press('Control+c');
  source.remove();
  form.field(label).focus();
  await form.press('Control+v');
}

describe('cells from a spreadsheet', () => {
  it('fill the innermost list in one change, and a note counts those that are left out', async () => {
    const inner = list(
      [
        { name: 'what', label: 'What' },
        { name: 'count', type: 'integer' },
      ],
      { max: 2 },
    );
    const form = await mount([list([inner])]);
    await paste(form, 'What', 'Bolt\t2\nNut\t5\nPin\t9\n');
    await until(() => form.text.includes('Cells that did not fit and were left out: 2.'));
    expect(form.value.rows).to.eql([
      {
        rows: [
          { what: 'Bolt', count: 2 },
          { what: 'Nut', count: 5 },
        ],
      },
    ]);
    expect(form.events('change')).to.have.length(1);
    await form.keys('s');
    expect(form.element.querySelector('.df-undo')).to.equal(null);
  });

  it('are a text area’s own text', async () => {
    const form = await mount([list([{ name: 'note', type: 'textarea', label: 'Note' }])]);
    await paste(form, 'Note', 'a\tb\nc');
    expect(form.value.rows).to.eql([{ note: 'a\tb\nc' }]);
  });
});
