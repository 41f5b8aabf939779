// For e2e tests: the built bundle in a real page, under a strict Content Security Policy.
import assert from 'node:assert/strict';
import { after } from 'node:test';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { launchOptions } from '../../scripts/lib/chromium.mjs';
import { sendFile, sendText, serve } from '../../scripts/lib/http.mjs';
import { dist } from '../../scripts/lib/paths.mjs';

const POLICY = "default-src 'self'; img-src 'self' data: blob:";
const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const BUNDLE = '<script type="module" src="/dist/dynamic-form.js"></script>';

let browser;
after(async () => (await browser)?.close());

/** A browser that can reach this machine alone. Stopping requests one by one would slow each of a page's chunks. */
function launch() {
  const { executablePath, args } = launchOptions();
  const offline = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--no-proxy-server'];
  return chromium.launch({ executablePath, args: [...args, ...offline] });
}

function site({ head, body, routes }) {
  return (request, response, path) => {
    response.setHeader('content-security-policy', POLICY);
    const route = routes[path];
    if (typeof route === 'function') return route(request, response);
    if (route !== undefined) {
      return response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(route));
    }
    if (path.startsWith('/dist/')) return sendFile(response, dist, path.slice('/dist'.length));
    if (path !== '/') return sendText(response, 404, 'Not found');
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    return response.end(`<!doctype html><html lang="en"><title>Test</title>${head}<main>${body}</main>`);
  };
}

/**
 * Opens a Playwright page for the test `t`. An uncaught error or a breach of the policy fails the test when it ends.
 *
 * @param options.body The markup inside `<main>`.
 * @param options.head Replaces the script tag that loads `dynamic-form.js`.
 * @param options.routes By path, a `(request, response)` handler or a value to send as JSON.
 * @param options.url A page of a server that the test started, to open instead.
 * @param options.context Playwright's options: `viewport`, `locale`, `colorScheme` and so on.
 */
export async function openPage(
  t,
  { body = '<dynamic-form></dynamic-form>', head = BUNDLE, routes = {}, url, context } = {},
) {
  browser ??= launch();
  const page = await (await browser).newPage({ locale: 'en-US', timezoneId: 'UTC', ...context });
  const server = url ? undefined : await serve(site({ head, body, routes }));
  const faults = [];
  t.after(async () => {
    await page.close();
    await server?.close();
    assert.ok(faults.length === 0, `The page had errors:\n${faults.join('\n')}`);
  });

  page.setDefaultTimeout(20_000);
  page.on('pageerror', (error) => faults.push(error.stack || error.message));
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) faults.push(message.text());
  });
  await page.goto(url ?? server.url);
  return page;
}

/** Fails on any breach of WCAG 2.2 AA that axe can find, in the page or in the locator `part` of it. */
export async function assertAccessible(page, part = page.locator(':root')) {
  await page.evaluate(axe.source);
  const violations = await part.evaluate(async (element, tags) => {
    // Groups off the screen have placeholder sizes, in which axe would see fields overlap.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('* { content-visibility: visible !important }');
    document.adoptedStyleSheets.push(sheet);
    const results = await window.axe.run(element === document.documentElement ? document : element, {
      runOnly: tags,
      resultTypes: ['violations'],
    });
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
    );
  }, WCAG);
  assert.ok(violations.length === 0, violations.join('\n\n'));
}
