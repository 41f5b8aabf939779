import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually } from '../support/eventually.js';
import { draw, everyControl, fillIn } from '../support/every-control.js';
import { openPage } from '../support/page.js';
import { sweepIf } from '../support/sweeps.js';

/** Keeps, in `window.running`, every timer, frame and observer that has been started and has not ended. */
function watchWork() {
  const running = new Map();
  window.running = running;
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [begin, end] = [window[start], window[stop]];
    window[start] = (run, delay) => {
      const id = begin((...given) => {
        if (start !== 'setInterval') running.delete(start + id);
        run(...given);
      }, delay);
      running.set(start + id, `${start} ${delay} ${new Error().stack}`);
      return id;
    };
    window[stop] = (id) => {
      running.delete(start + id);
      end(id);
    };
  }
  for (const { name, prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...given) {
      running.set(this, `${name} ${new Error().stack}`);
      observe.apply(this, given);
    };
    prototype.disconnect = function () {
      running.delete(this);
      disconnect.call(this);
    };
  }
}

async function listeners(cdp) {
  const found = [];
  for (const expression of [
    'window',
    'document',
    'document.body',
    'document.querySelector("main")',
    'visualViewport',
  ]) {
    const {
      result: { objectId },
    } = await cdp.send('Runtime.evaluate', { expression });
    found.push(
      ...(await cdp.send('DOMDebugger.getEventListeners', { objectId })).listeners.map(
        ({ type }) => `${expression} ${type}`,
      ),
    );
  }
  return found.sort();
}

for (const [where, body] of [
  ['a page', '<dynamic-form draft-key="event" action="/slow"></dynamic-form>'],
  ['a host’s form', '<form><dynamic-form></dynamic-form></form>'],
]) {
  const title = `removed from ${where} in the middle of its work, it leaves no listener, timer, observer or request`;
  test(title, sweepIf(where !== 'a page'), async (t) => {
    const open = new Set();
    const slow = (_, response) => {
      open.add(response);
      response.on('close', () => open.delete(response));
    };
    const page = await openPage(t, { body: '', routes: { '/slow': slow } });
    const cdp = await page.context().newCDPSession(page);
    // Playwright's own listeners come with its first use of an element.
    await page.locator('html').evaluate(() => {});
    const before = await listeners(cdp);
    await page.evaluate(watchWork);
    await page.evaluate((markup) => {
      document.querySelector('main').innerHTML = markup;
      document.querySelector('dynamic-form').validators = {
        slow: (_, { signal }) => fetch('/slow?rule', { signal }).then(() => {}),
      };
    }, body);
    await draw(page, {
      metadata: {
        ...everyControl,
        fields: [
          ...everyControl.fields,
          { name: 'nick', label: 'Nickname', validator: 'slow' },
          { name: 'band', type: 'autocomplete', label: 'Band', source: { url: '/slow' } },
        ],
      },
    });
    await fillIn(page);
    await page.getByLabel('Nickname').fill('ada');
    await page.getByRole('combobox', { name: 'Band' }).fill('a');
    await eventually(() => assert.ok(open.size >= 2));
    await page.keyboard.type('b');

    const left = await page.evaluate(async () => {
      document.querySelector('main').replaceChildren();
      // What only waited for the end of a task or a frame may run.
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      return [...window.running.values()].filter((stack) => stack.includes('/dist/'));
    });
    assert.deepEqual(left, []);
    assert.deepEqual(await listeners(cdp), before);
    await eventually(() => assert.equal(open.size, 0));
  });
}
