import { expect } from '@open-wc/testing';
import { mount } from '../support/form.js';

describe('content', () => {
  it('draws text as text, and adds nothing to the value', async () => {
    const form = await mount([
      { type: 'heading', text: '<i>Top</i>', level: 9 },
      { name: 'who', label: 'Who', default: '<b>Al</b>' },
      { type: 'paragraph', name: 'greeting', compute: '"Hello " + who' },
      { type: 'icon', icon: 'star', text: 'Favourite' },
    ]);
    expect(form.element.querySelector('h6').textContent).to.equal('<i>Top</i>');
    expect(form.text).to.include('Hello <b>Al</b>');
    expect([form.value, form.element.diagnostics]).to.eql([{ who: '<b>Al</b>' }, []]);
    await form.accessible();
  });

  it('shows the help of HTML and Markdown', async () => {
    const form = await mount(['html', 'markdown'].map((type) => ({ type, text: 'Terms', help: `About ${type}` })));
    expect(form.text).to.include('About html').and.include('About markdown');
  });

  it('fires the action of a button, without submitting', async () => {
    const form = await mount([
      { type: 'button', name: 'print', label: 'Print it' },
      { type: 'button', label: 'Off', disabled: true },
    ]);
    form.button('Print it').focus();
    await form.press('Enter');
    expect([form.events('action'), form.events('submit'), form.button('Off').disabled]).to.eql([
      [{ name: 'print', value: {} }],
      [],
      true,
    ]);
  });

  it('sandboxes and titles a frame', async () => {
    const form = await mount([{ type: 'iframe', url: '/demo/forms/terms.html' }]);
    const { title, sandbox } = form.element.querySelector('iframe');
    expect([
      title,
      sandbox.length > 0,
      sandbox.contains('allow-same-origin'),
      sandbox.contains('allow-top-navigation'),
    ]).to.eql(['Embedded page', true, false, false]);
  });

  it('uses no unsafe address, and reports each', async () => {
    const url = ' java\tscript:alert(1)';
    const form = await mount({
      fields: [
        ...['link', 'image', 'iframe', 'button'].map((type) => ({ type, label: type, url })),
        { name: 'a', label: 'A', helpUrl: 'data:text/html,x' },
      ],
      actions: [{ label: 'Go', url }],
    });
    expect(form.element.querySelectorAll('[href], [src]')).to.have.length(0);
    expect(form.element.diagnostics.map(({ at }) => at)).to.eql([
      ...[0, 1, 2, 3].map((index) => `/fields/${index}/url`),
      '/fields/4/helpUrl',
      '/actions/0/url',
    ]);
  });

  it('keeps what is harmless in HTML, and nothing else', async () => {
    for (const [text, expected] of [
      [
        '<p id="a" style="top:0" class="note df-summary" onclick="x()" title="style=1 > onx=2">a onion=3</p>',
        '<p class="note" title="style=1 &gt; onx=2">a onion=3</p>',
      ],
      ['<style>p { top: 0 }</style><form action="/x"><input name="value"><button>Go</button></form>', 'Go'],
      [
        '<a href="ftp://example.com" name="n">a</a><a href="/b" target="_top">b</a>',
        '<a>a</a><a href="/b" target="_blank" rel="noopener">b</a>',
      ],
      [
        '<img src="data:text/html,x" srcset="/x 2x"><svg><a href="/x">a</a></svg>' +
          '<iframe src="/x"></iframe><dynamic-form src="/x"></dynamic-form>',
        '<img alt="">',
      ],
    ]) {
      const form = await mount([{ type: 'html', text }]);
      expect(form.element.querySelector('.df-prose').innerHTML.replace(/<!--.*?-->/g, '')).to.equal(expected);
    }
  });

  it('draws Markdown with its tables and tasks, and survives one nested beyond reason', async () => {
    const form = await mount(
      [
        { type: 'markdown', text: '| a |\n|---|\n| b |\n\n- [x] done' },
        { type: 'markdown', text: `${'>'.repeat(5000)} deep` },
      ],
      { width: 280 },
    );
    expect(form.element.querySelector('td').textContent).to.equal('b');
    expect(form.text).to.include('☑ done').and.include('deep');
  });
});
