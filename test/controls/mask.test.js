import { expect } from '@open-wc/testing';
import { mount } from '../support/form.js';

const PHONE = '+1 (###) ###-####';

async function open(mask, more, x) {
  const form = await mount([{ name: 'x', label: 'Code', mask, ...more }], { value: x ? { x } : {} });
  const input = form.field('Code');
  input.focus();
  const shown = () => `${input.value.slice(0, input.selectionStart)}|${input.value.slice(input.selectionStart)}`;
  return { form, input, shown };
}

describe('masks', () => {
  for (const [mask, keys, text] of [
    [PHONE, '5550100199', '+1 (555) 010-0199'],
    [PHONE, '+1 (555) 010-0199', '+1 (555) 010-0199'],
    [PHONE, '15550100199', '+1 (555) 010-0199'],
    [PHONE, '1234567890', '+1 (123) 456-7890'],
    [PHONE, '555x010.019977', '+1 (555) 010-0199'],
    ['20##', '25', '2025'],
    ['20##', '2025', '2025'],
    ['!#@@-** kg', '1ab2c', '#ab-2c kg'],
  ]) {
    it(`makes ${text} of ${keys}`, async () => {
      const { form, shown } = await open(mask);
      await form.keys(keys);
      expect([shown(), form.value.x]).to.eql([`${text}|`, text]);
    });
  }

  it('keeps the caret through edits in the middle, and deletes over fixed characters', async () => {
    const { form, input, shown } = await open(PHONE, { unmask: true }, '5550100199');
    input.setSelectionRange(9, 9);
    await form.press('Backspace');
    expect([shown(), form.value]).to.eql(['+1 (55|0) 100-199', {}]);
    await form.keys('7');
    expect([shown(), form.value]).to.eql(['+1 (557|) 010-0199', { x: '5570100199' }]);
    await form.keys('8');
    expect(shown()).to.equal('+1 (557|) 010-0199');
    await form.press('Delete');
    expect(shown()).to.equal('+1 (557|) 100-199');
    await form.press('End', ...Array(9).fill('Backspace'));
    expect(shown()).to.equal('|');
  });

  it('reads a paste in any spelling, and cuts none short', async () => {
    const { form, input } = await open(PHONE);
    const paste = (text) => {
      input.select();
      input.dispatchEvent(new InputEvent('beforeinput', { bubbles: true }));
      document.execCommand('insertText', false, text);
    };
    for (const text of [
      '555.010.0199',
      '+1 555 010 0199',
      '1-555-010-0199',
      ' (555) 010-0199 ',
      '５５５０１００１９９',
    ]) {
      paste(text);
      expect(form.value.x, text).to.equal('+1 (555) 010-0199');
    }
    paste('+44 20 7946 0958');
    expect([input.value, form.value, await form.errors()]).to.eql(['+44 20 7946 0958', {}, ['/x']]);
  });

  it('keeps a half-filled text as an error', async () => {
    const { form, input } = await open(PHONE);
    await form.keys('5550');
    await form.press('Tab');
    expect([input.value, form.value, await form.errors()]).to.eql(['+1 (555) 0', {}, ['/x']]);
    expect(form.element.messages[0].text).to.include('+1 (___) ___-____');
  });

  it('undoes and redoes by the keyboard, a run of keys at a time', async () => {
    const { form, shown } = await open(PHONE);
    await form.keys('5550100199');
    await form.press('Backspace', 'Backspace', 'Control+a', '7', 'Control+z');
    expect(shown()).to.equal('+1 (555) 010-01|');
    await form.press('Control+z');
    expect([shown(), form.value]).to.eql(['+1 (555) 010-0199|', { x: '+1 (555) 010-0199' }]);
    await form.press('Control+z', 'Control+z');
    expect([shown(), form.value]).to.eql(['|', {}]);
    await form.press('Control+Shift+Z', 'Control+y');
    expect(shown()).to.equal('+1 (555) 010-01|');
  });

  it('undoes nothing from before a record was loaded', async () => {
    const { form, input } = await open('##-##');
    await form.keys('1234');
    await form.set({ value: { x: '56-78' } });
    await form.press('Control+z', 'End', 'Backspace', 'Control+z', 'Control+z');
    expect([input.value, form.value]).to.eql(['56-78', { x: '56-78' }]);
  });

  it('takes an empty list for no answer, as other fields do', async () => {
    const { form } = await open('##-##', {}, []);
    expect(await form.errors()).to.eql([]);
  });

  it('shows a loaded misfit as it is, and takes it in once it fits', async () => {
    const { form, input } = await open('###-###', {}, '12 34 567');
    expect([input.value, await form.errors()]).to.eql(['12 34 567', ['/x']]);
    await form.press('End', 'Backspace');
    expect(form.value).to.eql({ x: '123-456' });
  });
});
