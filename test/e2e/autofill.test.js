import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chromium } from 'playwright-core';
import { launchOptions, ordinaryChromium } from '../../scripts/lib/chromium.mjs';
import { sendFile, serve } from '../../scripts/lib/http.mjs';
import { dist } from '../../scripts/lib/paths.mjs';
import { eventually } from '../support/eventually.js';
import { draw } from '../support/every-control.js';

const executablePath = ordinaryChromium();
const skip = !executablePath && 'Only a whole Chromium has autofill; its headless shell has none.';

const fields = [
  { name: 'holder', label: 'Name on card', autocomplete: 'cc-name' },
  { name: 'number', label: 'Card number', autocomplete: 'cc-number', mask: '#### #### #### ####' },
  { name: 'month', label: 'Month', autocomplete: 'cc-exp-month', type: 'select', options: ['01', '02', '03', '04'] },
  { name: 'year', label: 'Year', autocomplete: 'cc-exp-year', type: 'integer' },
];

test(
  'the browser’s own autofill reaches the value through masks, selects and numbers, alone and in a host’s form',
  { skip },
  async (t) => {
    const bodies = {
      '/alone': '<dynamic-form></dynamic-form>',
      '/hosted': '<form><dynamic-form></dynamic-form></form>',
    };
    const server = await serve((_, response, path) =>
      bodies[path]
        ? response
            .writeHead(200, { 'content-type': 'text/html' })
            .end(`<!doctype html><script type="module" src="/dynamic-form.js"></script>${bodies[path]}`)
        : sendFile(response, dist, path),
    );
    t.after(() => server.close());
    const { args } = launchOptions();
    const browser = await chromium.launch({
      executablePath,
      args: [...args, '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
    t.after(() => browser.close());

    for (const path of Object.keys(bodies)) {
      const page = await browser.newPage({ locale: 'en-US' });
      await page.goto(server.url + path);
      await draw(page, { metadata: { fields } });
      const cdp = await page.context().newCDPSession(page);
      const {
        result: { objectId },
      } = await cdp.send('Runtime.evaluate', { expression: 'form.querySelector("input")' });
      const {
        node: { backendNodeId: fieldId },
      } = await cdp.send('DOM.describeNode', { objectId });
      // The browser finds a form's fields some time after they are drawn.
      await eventually(async () => {
        await cdp.send('Autofill.trigger', {
          fieldId,
          card: { name: 'Ada Byron', number: '4444444444444448', expiryMonth: '03', expiryYear: '2041', cvc: '123' },
        });
        assert.deepEqual(await page.evaluate('form.value'), {
          holder: 'Ada Byron',
          number: '4444 4444 4444 4448',
          month: '03',
          year: 2041,
        });
      });
    }
  },
);
