// What a page fetches for the benchmark's form, gzipped as the benchmark does it. `--no-build` measures the last build.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { launchOptions } from './lib/chromium.mjs';
import { sendFile, serve } from './lib/http.mjs';
import { dist, root } from './lib/paths.mjs';
import { build } from './lib/run.mjs';

const BUDGET = 44_000;
const FIELDS = 1000;

/** The benchmark's own steps, since showing errors may load more than drawing does. */
async function useForm(n) {
  const [engine, { values }] = await Promise.all([import('/engines/dynamic-form.js'), import('/workload.mjs')]);
  await engine.mount(document.querySelector('main'), n);
  if (!document.querySelector(engine.firstText)) throw new Error('The form drew no field.');
  await engine.setAll(values(n, 'blank'));
  await engine.validateAll();
}

async function fetchedFiles() {
  const files = new Set();
  const server = await serve((request, response, path) => {
    if (path === '/') {
      return response
        .writeHead(200, { 'content-type': 'text/html' })
        .end('<!doctype html><html lang="en"><main></main>');
    }
    if (!path.startsWith('/dist/')) return sendFile(response, join(root, 'bench'), path);
    const file = path.slice('/dist/'.length);
    files.add(file);
    return sendFile(response, dist, file);
  });
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ locale: 'en-US' });
    await page.goto(server.url);
    const timer = setTimeout(
      () => page.close({ reason: 'The form did not finish drawing in two minutes.' }),
      120_000,
    ).unref();
    await page.evaluate(useForm, FIELDS);
    clearTimeout(timer);
    // Lets a chunk that the last update asked for arrive.
    await page.waitForTimeout(500);
    return [...files];
  } finally {
    await browser.close();
    await server.close();
  }
}

if (!process.argv.includes('--no-build') && !build()) process.exit(1);

const print = (bytes, text) => console.log(`${bytes.toLocaleString('en').padStart(8)}  ${text}`);
let total = 0;
for (const file of await fetchedFiles()) {
  const bytes = gzipSync(readFileSync(join(dist, file)), { level: 9 }).length;
  total += bytes;
  print(bytes, file);
}
const margin = `${Math.abs(BUDGET - total).toLocaleString('en')} ${total > BUDGET ? 'OVER' : 'under'}`;
print(total, `bytes gzipped in all: ${margin} the budget of ${BUDGET.toLocaleString('en')}`);
process.exitCode = total > BUDGET ? 1 : 0;
