import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertAccessible, openPage } from '../support/page.js';
import { sweepIf } from '../support/sweeps.js';

const gallery = JSON.parse(readFileSync(new URL('../../demo/forms/gallery.json', import.meta.url), 'utf8'));
const routes = {
  '/forms/terms.html': (_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end('<html lang="en"><title>Terms</title>'),
};
const TRUSTED_TYPES = `<meta name="color-scheme" content="light dark">
  <meta http-equiv="content-security-policy"
    content="require-trusted-types-for 'script'; trusted-types lit-html dompurify">
  <script type="module" src="/dist/dynamic-form.js"></script>`;

async function open(t, metadata, { value, context } = {}) {
  const page = await openPage(t, { head: TRUSTED_TYPES, routes, context });
  const logged = [];
  page.on('console', (message) => /Trusted|TypeError/.test(message.text()) && logged.push(message.text()));
  t.after(() => assert.deepEqual(logged, []));
  await page.evaluate(
    async (properties) => {
      await customElements.whenDefined('dynamic-form');
      window.form = document.querySelector('dynamic-form');
      await Object.assign(window.form, properties).updateComplete;
    },
    { value, metadata },
  );
  return page;
}

for (const colorScheme of ['light', 'dark']) {
  const title = `the gallery is accessible and fits a phone in ${colorScheme}, while edited and viewed`;
  test(title, sweepIf(colorScheme === 'light'), async (t) => {
    const page = await open(t, gallery, { context: { colorScheme, viewport: { width: 320, height: 640 } } });
    await page.evaluate('document.documentElement.style.background = "Canvas"');
    assert.deepEqual(await page.evaluate('form.diagnostics'), []);
    for (const mode of ['edit', 'view']) {
      await page.evaluate(`form.mode = "${mode}", form.updateComplete`);
      assert.ok(await page.evaluate('document.documentElement.scrollWidth <= innerWidth'));
      await assertAccessible(page);
    }
  });
}

test('styled HTML is drawn, edited, copied and undone with no breach of the policy', async (t) => {
  const text =
    '<base href="/x/"><style>p{top:0}</style><p STYLE = "top:0" name=">"onclick=x()>one</p>' +
    '<svg/onload=x()><style>a{top:0}</style></svg><h2>two</h2>';
  const page = await open(
    t,
    {
      fields: [
        { type: 'html', text },
        { type: 'markdown', text },
        { name: 'x', type: 'richtext', label: 'Story' },
      ],
    },
    { value: { x: text } },
  );
  await page.getByLabel('Story').focus();
  for (const key of ['Control+End', 'Home', 'Backspace', 'Control+a', 'Control+x', 'Control+v']) {
    await page.keyboard.press(key);
  }
  await page.waitForFunction(() => window.form.value.x === '<p>onetwo</p>');
  for (const key of ['Control+a', 'Control+u', 'Control+z', 'End', '!']) await page.keyboard.press(key);
  await page.waitForFunction(() => window.form.value.x === '<p>onetwo!</p>');
});

test("a mask leaves an IME's word alone until it is committed", async (t) => {
  const page = await open(t, { fields: [{ name: 'x', label: 'Postcode', mask: '###-####' }] });
  const input = page.getByLabel('Postcode');
  const browser = await page.context().newCDPSession(page);
  await input.pressSequentially('12');
  for (const text of ['３', '３４', '３４５６７']) {
    await browser.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    assert.equal(await input.inputValue(), `12${text}`);
  }
  await browser.send('Input.insertText', { text: '３４５６７' });
  assert.deepEqual([await input.inputValue(), await page.evaluate('form.value')], ['123-4567', { x: '123-4567' }]);
});
