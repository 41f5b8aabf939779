import { expect } from '@open-wc/testing';
import { mount } from '../support/form.js';

const list = [{ name: 'rows', type: 'list', itemLabel: 'Row', fields: [{ name: 'n', label: 'N' }] }];
const rows = (count) => Array.from({ length: count }, (_, index) => ({ n: String(index) }));
const drawn = (form) => [...form.element.querySelectorAll('df-list-row input')].map(({ value }) => value);

describe('a long list', () => {
  it('takes no other row out of the page for one that comes or goes', async () => {
    const form = await mount(list, { value: { rows: rows(50) } });
    const taken = [];
    const observer = new MutationObserver((records) =>
      taken.push(
        ...records
          .flatMap(({ removedNodes }) => [...removedNodes])
          .filter(({ localName }) => localName === 'df-list-row'),
      ),
    );
    observer.observe(form.element, { childList: true, subtree: true });
    for (const name of ['Remove row 1', 'Undo', 'Duplicate row 1', 'Add row']) {
      form.button(name).focus();
      await form.press('Enter');
      expect(drawn(form), name).to.eql(form.value.rows.map(({ n = '' }) => n));
    }
    expect([taken.length, form.value.rows.length]).to.eql([1, 52]);
  });

  it('draws the rows in order, whatever the host makes of them', async () => {
    const form = await mount(list, { value: { rows: rows(40) } });
    await form.type('N', 'edited');
    form.focused.blur();
    for (const change of [
      (old) => old.toReversed(),
      (old) => old.toSpliced(5, 20),
      (old) => old.toSpliced(3, 0, ...rows(30)),
      () => [],
      () => rows(13),
    ]) {
      const next = change(form.value.rows ?? []);
      await form.set({ value: { rows: next } });
      expect(drawn(form)).to.eql(next.map(({ n }) => n));
      expect(form.element.querySelectorAll('.df-slice:empty')).to.have.length(0);
    }
  });
});
