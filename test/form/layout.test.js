import { expect } from '@open-wc/testing';
import { emulateMedia, setViewport } from '@web/test-runner-commands';
import { skipIn } from '../support/engine.js';
import { mount, until } from '../support/form.js';

const fields = [...'ABCD'].map((name) => ({ name, label: name }));
const box = (form, label) => form.field(label).getBoundingClientRect();
const labelBox = (form, label) => form.field(label).labels[0].getBoundingClientRect();

/** The labels, row by row. */
function rows(form) {
  const found = Object.groupBy(
    fields.map(({ label }) => label).filter((label) => form.fields(label).length),
    (label) => Math.round(box(form, label).y),
  );
  return Object.values(found)
    .map((row) => row.join(''))
    .join(' ');
}

describe('layout', () => {
  before(() => setViewport({ width: 1400, height: 900 }));

  for (const [properties, expected] of [
    [{ width: 1300 }, 'A B C D'],
    [{ width: 700, maxColumns: 4, direction: 'row' }, 'AB CD'],
    [{ width: 700, maxColumns: 2 }, 'AC BD'],
    [{ width: 1300, maxColumns: 4, direction: 'row' }, 'ABCD'],
    [{ width: 500, maxColumns: 4, direction: 'row' }, 'A B C D'],
    [{ width: 700, maxColumns: 2, direction: 'row', labelEdge: 'start' }, 'A B C D'],
    [{ width: 760, maxColumns: 'xs-1 sm-2 md-3', direction: 'row' }, 'A B C D'],
    [{ width: 1300, maxColumns: 'xs-1 sm-2 md-3', direction: 'row' }, 'ABC D'],
  ]) {
    it(`${JSON.stringify(properties)} gives ${expected}`, async () =>
      expect(rows(await mount(fields, properties))).to.equal(expected));
  }

  it('spans columns, never more than there are, and a hidden field takes no cell', async () => {
    const form = await mount(
      [{ ...fields[0], span: 3 }, { ...fields[1], visibleWhen: 'false' }, fields[2], fields[3]],
      { width: 700, maxColumns: 3, direction: 'row' },
    );
    expect([rows(form), form.element.scrollWidth]).to.eql(['A CD', 700]);
  });

  it('hides a field at some widths, and keeps its value', async () => {
    const form = await mount([{ ...fields[0], hideOn: ['xs'] }], { width: 400, value: { A: 'kept' } });
    expect([form.fields('A'), form.value]).to.eql([[], { A: 'kept' }]);
  });

  it('puts labels at the start, as wide as told, and on top where that is too narrow', async () => {
    const form = await mount(fields, { width: 600, labelEdge: 'start', labelWidth: '150px', labelAlign: 'end' });
    expect(box(form, 'A').x - form.element.getBoundingClientRect().x).to.be.closeTo(150, 2);
    expect(box(form, 'A').x - labelBox(form, 'A').right).to.be.within(5, 25);
    await form.set({ labelWidth: 'xs-12 sm-3' });
    expect(labelBox(form, 'A').bottom).to.be.below(box(form, 'A').y);
    const narrow = await mount(fields, { width: 280, labelEdge: 'start' });
    expect(labelBox(narrow, 'A').bottom).to.be.below(box(narrow, 'A').y);
  });

  it('takes the layout of the definition, under the element’s attributes', async () => {
    const metadata = { fields, layout: { maxColumns: 2, direction: 'row' } };
    expect(rows(await mount(metadata, { width: 1000 }))).to.equal('AB CD');
    expect(
      rows(await mount(metadata, { width: 1000, html: '<dynamic-form max-columns="3"></dynamic-form>' })),
    ).to.equal('ABC D');
  });

  it('cuts a long label short when told', async () => {
    const label = 'word '.repeat(40).trim();
    const form = await mount([{ name: 'a', label }], { width: 400, labelWrapping: 'truncate' });
    expect(labelBox(form, label).height).to.be.below(25);
  });

  it('has a width inside something that fits its content', async () => {
    const form = await mount(fields, { html: '<dialog open><dynamic-form></dynamic-form></dialog>' });
    expect(box(form, 'A').width).to.be.above(300);
  });
});

describe('a long form', () => {
  const many = Array.from({ length: 600 }, (_, index) => ({ name: `f${index}`, label: `F${index}` }));

  it('draws its first screen first, and every field by updateComplete', async () => {
    const form = await mount([]);
    const counts = [];
    new MutationObserver(() => counts.push(form.element.querySelectorAll('input').length)).observe(form.element, {
      childList: true,
      subtree: true,
    });
    await form.set({ metadata: { fields: many } });
    expect(counts.find(Boolean)).to.be.below(100);
    expect(counts.at(-1)).to.equal(600);
  });

  it('takes an edit while the rest is still being drawn', async () => {
    const form = await mount([]);
    const drawnAtEdit = [];
    const observer = new MutationObserver(() => {
      const input = form.element.querySelector('input');
      if (!input) return;
      observer.disconnect();
      input.focus();
      document.execCommand('insertText', false, 'early');
    });
    observer.observe(form.element, { childList: true, subtree: true });
    form.element.addEventListener('change', () => drawnAtEdit.push(form.element.querySelectorAll('input').length));
    await form.set({ metadata: { fields: many } });
    expect(drawnAtEdit[0]).to.be.below(100);
    expect([form.value, form.focused.value]).to.eql([{ f0: 'early' }, 'early']);
  });

  it('can focus a field that is not drawn yet', async () => {
    const form = await mount([]);
    form.element.metadata = { fields: many };
    await form.element.focusOn('f599');
    expect(form.focused.labels[0].textContent).to.equal('F599');
  });
});

describe('the theme', () => {
  it('follows --df-* properties and the page’s colour scheme', async () => {
    const form = await mount({ fields, actions: [{ type: 'submit' }] });
    const colours = () =>
      [form.field('A').parentElement, form.button('Submit')].map((node) => getComputedStyle(node).backgroundColor);
    form.element.parentElement.style.setProperty('--df-accent-color', 'rgb(1, 2, 3)');
    expect(colours()).to.eql(['rgb(255, 255, 255)', 'rgb(1, 2, 3)']);
    form.element.parentElement.style.colorScheme = 'dark';
    await until(() => colours()[0] !== 'rgb(255, 255, 255)');
  });

  it('follows a dark system only where the page does', async function () {
    skipIn(this, ['firefox', 'webkit'], 'its driver cannot change the system’s colour scheme');
    const form = await mount(fields);
    const colour = () => getComputedStyle(form.field('A').parentElement).backgroundColor;
    await emulateMedia({ colorScheme: 'dark' });
    expect(colour()).to.equal('rgb(255, 255, 255)');
    form.element.parentElement.style.colorScheme = 'light dark';
    await until(() => colour() !== 'rgb(255, 255, 255)');
    await emulateMedia({ colorScheme: 'light' });
  });

  it('draws an icon, and a tooltip that the keyboard opens and closes', async () => {
    const form = await mount([{ name: 'a', label: 'A', icon: 'mail', tooltip: 'Why we ask' }]);
    await until(() => form.element.querySelector('df-svg-icon svg > *'));
    form.field('A').focus();
    await form.press('Shift+Tab');
    expect(form.text).to.include('Why we ask');
    await form.press('Escape');
    expect(form.text).not.to.include('Why we ask');
  });
});
