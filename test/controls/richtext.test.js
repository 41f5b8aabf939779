import { expect } from '@open-wc/testing';
import { Form, mount, place, until } from '../support/form.js';

const FIELDS = [
  { name: 'x', type: 'richtext', label: 'Story' },
  { name: 'z', label: 'After' },
];

async function inShadow(value) {
  const root = place('<div></div>').firstChild.attachShadow({ mode: 'open' });
  const form = new Form(root.appendChild(document.createElement('dynamic-form')));
  await form.set({ value, metadata: { fields: FIELDS } });
  return form;
}

for (const [where, draw] of Object.entries({ page: (value) => mount(FIELDS, { value }), 'shadow root': inShadow })) {
  describe(`rich text in a ${where}`, () => {
    const open = async (x) => {
      const form = await draw({ x });
      await form.element.focusOn('x');
      return form;
    };
    const holds = async (form, markup) => {
      await until(() => form.value.x === markup).catch(() => expect(form.value.x).to.equal(markup));
    };

    it('formats by keys, and undoes', async () => {
      const form = await open();
      await form.keys('a');
      await form.press('Control+b', 'b', 'Control+b', 'c', 'Enter', 'd');
      await holds(form, '<p>a<b>b</b>c</p><p>d</p>');
      await form.press('Control+z');
      await holds(form, '<p>a<b>b</b>c</p>');
    });

    it('works the toolbar by keyboard, on the selection, and lets Tab out of a list', async () => {
      const form = await open('<p>one</p><p>two</p>');
      await form.press('Control+End', 'Shift+Home', 'Shift+Tab', 'ArrowRight', 'Enter');
      await holds(form, '<p>one</p><p><i>two</i></p>');
      await until(() => form.button('Italic').ariaPressed === 'true');
      await form.click(form.button('Heading'));
      await holds(form, '<p>one</p><h2><i>two</i></h2>');
      await form.click(form.button('Heading'));
      await form.click(form.button('Bulleted'));
      await holds(form, '<p>one</p><ul><li><i>two</i></li></ul>');
      await form.press('Home', 'Tab');
      expect(form.focused).to.equal(form.field('After'));
    });

    it('nests a list inside its item', async () => {
      const form = await open();
      await form.keys('* a');
      await form.press('Enter', 'Control+BracketRight', 'b');
      await holds(form, '<ul><li>a<ul><li>b</li></ul></li></ul>');
    });

    it("keeps the indents of a Delta's list through an edit", async () => {
      const lines = (last) =>
        [
          ['a', 2],
          ['b', 0],
          ['c', 1],
          [last, 0],
        ].flatMap(([insert, indent]) => [
          { insert },
          { insert: '\n', attributes: { list: 'bullet', ...(indent && { indent }) } },
        ]);
      const form = await open();
      await form.set({
        metadata: { fields: [{ ...FIELDS[0], valueFormat: 'delta' }] },
        value: { x: JSON.stringify({ ops: lines('d') }) },
      });
      await form.element.focusOn('x');
      await form.press('Control+End', 'e');
      await holds(form, JSON.stringify({ ops: lines('de') }));
    });

    it('keeps styles, classes, rare tags and a target through an edit and an undo, and shows the styles', async () => {
      const start =
        '<h2 id="top" class="lead" style="text-align:center">T</h2>' +
        '<p><span style="color:#ff0000">a</span><span style="background-color:yellow">b</span><mark>c</mark>' +
        '<font color="green">d</font><a href="/x" target="_blank" rel="noopener">e</a></p>';
      const form = await open(`${start}<p style="position:fixed">z</p>`);
      expect(getComputedStyle(form.focused.querySelector('span')).color).to.equal('rgb(255, 0, 0)');
      await form.press('Control+End', 'y', 'Enter', 'x', 'Control+z');
      await holds(form, `${start}<p>zy</p>`);
    });

    it("keeps a Delta's colours, embeds and unknown attributes through an edit", async () => {
      const ops = (last) => [
        { insert: 'a', attributes: { size: 'large', color: '#e60000', background: 'yellow' } },
        { insert: { mention: { id: 7, value: 'Ada' } } },
        { insert: 'b', attributes: { link: '/b', target: '_blank' } },
        { insert: { image: 'data:image/png;base64,AAAA' }, attributes: { width: '20' } },
        { insert: '\n', attributes: { list: 'checked', align: 'right' } },
        { insert: 'one' },
        { insert: '\n', attributes: { 'code-block': 'js' } },
        { insert: { video: 'https://example.com/v' } },
        { insert: `\n${last}\n` },
      ];
      const form = await open();
      await form.set({
        metadata: { fields: [{ ...FIELDS[0], valueFormat: 'delta' }] },
        value: { x: JSON.stringify({ ops: ops('z') }) },
      });
      await form.element.focusOn('x');
      await form.press('Control+End', 'y');
      await until(() => form.value.x.includes('zy'));
      expect(JSON.parse(form.value.x).ops).to.eql(ops('zy'));
    });

    it("keeps a link's target when its address is changed", async () => {
      const form = await open('<p><a href="/a" target="_blank">site</a></p>');
      await form.press('Home', 'ArrowRight', 'Control+k');
      await form.type('Address of the link', '/b');
      await form.press('Enter');
      await holds(form, '<p><a href="/b" target="_blank">site</a></p>');
    });

    it('links the selection, refuses an unsafe address, and unlinks', async () => {
      const form = await open('<p>site</p>');
      await form.press('Control+a', 'Control+k');
      await form.keys('javascript:alert(1)');
      await form.press('Enter');
      expect(form.field('Address of the link').ariaInvalid).to.equal('true');
      await form.accessible();
      await form.type('Address of the link', 'example.com/a');
      await form.press('Enter');
      await holds(form, '<p><a href="https://example.com/a">site</a></p>');
      await form.press('Home', 'ArrowRight', 'Control+k', 'Tab', 'Tab', 'Enter');
      await holds(form, '<p>site</p>');
      expect(form.events('submit')).to.eql([]);
    });

    it("sanitises a paste, and keeps a word processor's bold", async () => {
      const form = await open();
      form.focused.dispatchEvent(
        Object.defineProperty(new Event('paste', { cancelable: true }), 'clipboardData', {
          value: {
            types: ['text/html'],
            getData: () =>
              '<b style="font-weight:normal" id="x"><span style="font-weight:700">a</span>' +
              '<span style="color:red" onclick="x()">b</span></b><script>x()</script>',
          },
        }),
      );
      await holds(form, '<p><b>a</b>b</p>');
    });

    it('changes nothing for a moved caret, and follows the host through locking and loading', async () => {
      const loaded = '<P style="color:red">old <EM>text</EM>';
      const form = await open(loaded);
      await form.press('End', 'ArrowLeft', 'Tab');
      await form.set({ readonly: true });
      await form.set({ readonly: false });
      expect([form.value.x, form.events('change')]).to.eql([loaded, []]);
      await form.set({ value: { x: 'new' } });
      await form.element.focusOn('x');
      await form.press('End', 's');
      await holds(form, '<p>news</p>');
    });
  });
}
