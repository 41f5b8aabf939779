import { expect } from '@open-wc/testing';
import { mount, takeLoggedErrors, until } from '../support/form.js';

const listed = (form) =>
  [...form.element.querySelectorAll('[role=option]')]
    .filter((node) => node.checkVisibility())
    .map((node) => node.textContent.trim());
const open = (field, properties) => mount([{ name: 'x', label: 'X', type: 'autocomplete', ...field }], properties);
const parts = Array.from({ length: 120 }, (_, value) => ({ value, label: `Part ${value}` }));

describe('a search box', () => {
  it('matches without accents, best first, under groups', async () => {
    const form = await open({
      options: [
        { value: 1, label: 'Old Malmö', group: 'SE' },
        { value: 2, label: 'Malmö', group: 'SE' },
        { value: 3, label: 'Oslo', group: 'NO' },
      ],
    });
    await form.type('X', 'malm');
    expect(listed(form)).to.eql(['Malmö', 'Old Malmö']);
    await form.accessible();
    await form.press('ArrowDown', 'Enter');
    expect([form.value, listed(form), form.events('submit')]).to.eql([{ x: 1 }, [], []]);
  });

  it('lists and finds yes and no in the language of the form', async () => {
    const form = await open(
      {
        options: [
          { value: true, label: 'Yes' },
          { value: false, label: 'No' },
        ],
      },
      { lang: 'de' },
    );
    await form.click(form.field('X'));
    expect(listed(form)).to.eql(['Ja', 'Nein']);
    await form.keys('ja');
    expect([listed(form), form.value]).to.eql([['Ja'], { x: true }]);
    await form.set({
      metadata: { fields: [{ name: 'x', label: 'X', type: 'display', options: [{ value: true, label: 'Yes' }] }] },
    });
    expect(form.field('X').textContent).to.equal('Ja');
  });

  it('closes when its field is locked', async () => {
    const form = await open({ options: ['Oslo'] });
    await form.click(form.field('X'));
    expect(listed(form)).to.eql(['Oslo']);
    await form.set({ readonly: true });
    expect(listed(form)).to.eql([]);
  });

  it('keeps text that is no option, as an error', async () => {
    const form = await open({ options: ['Oslo'] }, { value: { x: 'Oslo' } });
    await form.type('X', 'Lund');
    expect(form.text).to.include('Nothing matches');
    await form.press('Tab');
    expect([form.value, form.field('X').value, form.shownErrors]).to.eql([{}, 'Lund', ['/x']]);
  });

  it('takes free text where that is allowed', async () => {
    const form = await open({ options: ['Oslo'], allowCustom: true });
    await form.type('X', 'Os');
    expect([form.value, await form.errors()]).to.eql([{ x: 'Os' }, []]);
  });

  it('stands in for a long select, and draws more as one goes down', async () => {
    const form = await open({ type: 'select', options: parts });
    await form.click(form.field('X'));
    expect(listed(form)).to.have.length(50);
    await form.press(...Array(6).fill('PageDown'), 'Enter');
    expect(form.value).to.eql({ x: 59 });
  });

  it('takes the tag that is being typed when Submit is clicked', async () => {
    const form = await mount({ fields: [{ name: 'x', label: 'X', type: 'tags' }], actions: [{ type: 'submit' }] });
    await form.type('X', 'a,a,b');
    await form.click(form.button('Submit'));
    await until(() => form.events('submit').length);
    expect(form.events('submit')).to.eql([{ value: { x: ['a', 'b'] } }]);
  });
});

describe('a search box with a source', () => {
  function paged() {
    const asked = [];
    const source = async ({ query, page, values }) => {
      asked.push(values ?? `${query}#${page}`);
      const found = parts.filter(({ value, label }) => values?.includes(value) ?? label.includes(query));
      return { options: found.slice((page - 1) * 10, page * 10), more: found.length > page * 10 };
    };
    return { asked, sources: { parts: source } };
  }

  it('finds the label of a loaded answer, searches after a pause, and pages', async () => {
    const { asked, sources } = paged();
    const form = await open(
      { source: 'parts', search: { debounce: 1500, minChars: 1 } },
      { sources, value: { x: 77 } },
    );
    await until(() => form.field('X').value === 'Part 77');
    await form.type('X', 't 1');
    expect(form.text).to.include('Loading');
    await until(() => listed(form).length === 10);
    await form.click(form.button('Show more'));
    await until(() => listed(form).length === 20);
    expect(asked).to.eql([[77], 't 1#1', 't 1#2']);
  });

  it('filters for a source that takes no notice of the query', async () => {
    const form = await open({ source: 'all', search: { debounce: 0 } }, { sources: { all: () => ['Oslo', 'Lund'] } });
    await form.type('X', 'lu');
    await until(() => !form.text.includes('Loading'));
    expect(listed(form)).to.eql(['Lund']);
  });

  it('says that it failed, keeps the answer, and tries again', async () => {
    let tries = 0;
    const form = await open(
      { type: 'select', source: 's' },
      {
        value: { x: 1 },
        sources: { s: async () => (tries++ ? [{ value: 1, label: 'One' }] : Promise.reject(new Error('down'))) },
      },
    );
    await until(() => form.text.includes('couldn’t be loaded'));
    expect([form.value, await form.errors()]).to.eql([{ x: 1 }, []]);
    expect(takeLoggedErrors().join()).to.include('The source of "x" failed');
    await form.click(form.button('Try again'));
    await until(() => form.field('X').value === 'One');
  });

  it('waits for a source that the host supplies late', async () => {
    const form = await open({ type: 'radio', source: 's' });
    expect(form.element.diagnostics.map(({ severity }) => severity)).to.eql(['warning']);
    await form.set({ sources: { s: () => ['Oslo'] } });
    expect([form.fields('Oslo').length, form.element.diagnostics]).to.eql([1, []]);
  });
});
