import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import { mount, place, until } from '../support/form.js';

const one = (field) => ({ fields: [{ name: 'x', label: 'X', ...field }] });
const open = (field, x, properties) => mount(one(field), { value: { x }, ...properties });

/** Copies and pastes with real keys. */
async function paste(form, text) {
  const source = place('<textarea></textarea>').firstChild;
  source.value = text;
  source.focus();
  source.select();
  await form.press('Control+c');
  form.element.querySelector('input').focus();
  await form.press('Control+a', 'Control+v');
}

describe('pasting', () => {
  for (const field of [{ type: 'integer' }, { type: 'range' }, { format: 'tel' }, { mask: '####-####' }]) {
    it(`does not run a column together in ${JSON.stringify(field)}`, async () => {
      const form = await open(field);
      await paste(form, '10\n200\n300\n');
      expect([form.focused.value, await form.errors()]).to.eql(['10; 200; 300', ['/x']]);
    });
  }

  it('takes one cell with its line end', async () => {
    const form = await open({ type: 'integer' });
    await paste(form, '200\n');
    expect(form.value).to.eql({ x: 200 });
  });

  it('submits on the second Enter after tags, and not on the first', async () => {
    const form = await open({ type: 'tags' });
    await paste(form, 'a\tb\nc');
    await form.press('Enter');
    expect([form.value, form.events('beforesubmit')]).to.eql([{ x: ['a', 'b', 'c'] }, []]);
    await form.press('Enter');
    await until(() => form.events('submit').length === 1);
  });
});

describe('an edit', () => {
  for (const type of ['text', 'textarea', 'password']) {
    it(`keeps the line ends of a ${type}`, async () => {
      const form = await open({ type }, 'a\r\nb');
      form.field('X').focus();
      await form.press('Control+End', '!');
      expect(form.value).to.eql({ x: 'a\r\nb!' });
    });
  }

  it('is read among the separators of the form, but not among those of a person', async () => {
    const form = await open({ type: 'number', numberFormat: {} }, 1500);
    form.field('X').focus();
    await form.press('End', 'Backspace', 'Backspace');
    expect(form.value).to.eql({ x: 15 });
    await form.press('Tab');
    await form.type('X', '1,5');
    expect(await form.errors()).to.eql(['/x']);
  });

  it('shows how a duration was read', async () => {
    const form = await open({ type: 'duration' });
    await form.type('X', '90');
    await form.press('Tab');
    expect(form.field('X').value).to.equal('01:30:00');
  });

  it('questions a typed year of two digits, and leaves a loaded one', async () => {
    const form = await open({ type: 'date' }, '0001-01-01');
    expect(await form.errors()).to.eql([]);
    form.field('X').focus();
    await form.keys('040927');
    expect([form.field('X').value, await form.errors()]).to.eql(['0027-04-09', ['/x']]);
  });
});

describe('a choice', () => {
  const options = [
    { value: null, label: 'Inherit' },
    { value: '', label: 'Blank' },
    { value: 'a', label: 'Łódź' },
  ];

  for (const [type, ...keys] of [
    ['select', ['ArrowUp'], ['ArrowUp']],
    ['radio', ['ArrowUp'], ['ArrowUp']],
    ['autocomplete', ['ArrowDown', 'ArrowDown', 'Enter'], ['ArrowDown', 'Enter']],
  ]) {
    it(`tells null from empty text in a ${type}`, async () => {
      const form = await open({ type, options }, 'a');
      form.element.querySelector('.df-field').focus();
      await form.press(...keys[0]);
      expect(form.value).to.eql({ x: '' });
      await form.press(...keys[1]);
      expect(form.value).to.eql({ x: null });
    });
  }

  it('is found in plain letters, and listed under its box in a centred and zoomed page', async () => {
    const root = document.documentElement;
    root.style.cssText = 'max-width: 30rem; margin: auto';
    try {
      const html = '<div style="zoom: 1.5; translate: 20px 20px"><dynamic-form></dynamic-form></div>';
      const form = await open({ type: 'autocomplete', options }, undefined, { html });
      await form.type('X', 'lodz');
      const rectOf = (selector) => form.element.querySelector(selector).getBoundingClientRect();
      const isNear = (a, b) => Math.abs(a - b) < 8;
      await until(() => {
        const [box, popup] = [rectOf('.df-box'), rectOf('.df-popup')];
        return isNear(popup.left, box.left) && isNear(popup.top, box.bottom) && isNear(popup.width, box.width);
      });
      await form.press('Enter');
      expect(form.value).to.eql({ x: 'a' });
    } finally {
      root.style.cssText = '';
    }
  });
});

describe('a control', () => {
  it('loses what only its old metadata set', async () => {
    const form = await open({ type: 'textarea', tabIndex: 3, maxRows: 4 });
    await form.set({ metadata: one({ type: 'textarea' }) });
    const { tabIndex, style } = form.field('X');
    expect([tabIndex, style.cssText]).to.eql([0, '']);
  });

  it('prints a long answer whole', async () => {
    const long = `${'word '.repeat(60)}end`;
    const form = await open({}, long);
    await emulateMedia({ media: 'print' });
    try {
      await until(() => dispatchEvent(new Event('beforeprint')) && form.text.includes(long));
    } finally {
      dispatchEvent(new Event('afterprint'));
      await emulateMedia({ media: 'screen' });
    }
    expect(form.element.textContent).not.to.contain(long);
  });

  it('takes a Markdown shortcut from a keyboard without Latin letters', async () => {
    const form = await open({ type: 'markdown-editor' }, 'a');
    form.field('X').select();
    form.field('X').dispatchEvent(new KeyboardEvent('keydown', { key: 'и', code: 'KeyB', ctrlKey: true }));
    expect(form.value).to.eql({ x: '**a**' });
  });
});
