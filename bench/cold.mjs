// From a cold cache, with added latency: the rounds of requests that a page makes, and the time until its first field
// is there.
import { readdirSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { launchOptions } from '../scripts/lib/chromium.mjs';
import { sendFile, serve } from '../scripts/lib/http.mjs';
import { dist } from '../scripts/lib/paths.mjs';
import { fields, objectSchema } from './workload.mjs';

const { values: args } = parseArgs({
  options: { latency: { type: 'string', default: '300' }, rounds: { type: 'string', default: '5' } },
});
const folder = readdirSync(dist).find((name) => name.startsWith('chunks-'));
const plain = { fields: fields(20).map(({ when, ...field }) => (when ? { ...field, visibleWhen: when } : field)) };
const FORMS = {
  plain,
  'with a title and buttons': { ...plain, title: 'Form', actions: [{ type: 'submit' }] },
  'as a JSON Schema': objectSchema(fields(20)),
};

let html;
let requests;
const server = await serve(async (_, response, path) => {
  if (path === '/') return response.writeHead(200, { 'content-type': 'text/html' }).end(html);
  // A request is one round later than the latest that had been answered when it was made.
  const request = {
    path,
    round: 1 + Math.max(0, ...requests.filter(({ isAnswered }) => isAnswered).map(({ round }) => round)),
  };
  requests.push(request);
  await delay(Number(args.latency));
  request.isAnswered = true;
  return sendFile(response, dist, path.slice('/dist'.length));
});
const browser = await chromium.launch(launchOptions());

async function sample(metadata, preloads = []) {
  requests = [];
  html = `<!doctype html><html lang="en"><link rel="icon" href="data:,">
    <script>
      new MutationObserver(() => {
        window.first ??= document.querySelector('input') && performance.now();
      }).observe(document, { childList: true, subtree: true });
    </script>
    ${preloads.map((path) => `<link rel="modulepreload" href="${path}">`).join('')}
    <script type="module" src="/dist/dynamic-form.js"></script>
    <dynamic-form><script type="application/json">${JSON.stringify(metadata)}</script></dynamic-form>`;
  const page = await browser.newPage();
  await page.goto(server.url);
  const ms = await (await page.waitForFunction('window.first')).jsonValue();
  await page.evaluate("document.querySelector('dynamic-form').updateComplete");
  await page.close();
  return {
    ms,
    rounds: Math.max(...requests.map(({ round }) => round)),
    paths: requests.map(({ path }) => path).filter((path) => path.includes(folder)),
  };
}

async function median(...given) {
  const samples = [];
  for (let round = 0; round < args.rounds; round++) samples.push(await sample(...given));
  return samples.sort((a, b) => a.ms - b.ms)[samples.length >> 1];
}

try {
  const rows = {};
  for (const [name, metadata] of Object.entries(FORMS)) {
    const cold = await median(metadata);
    const preloaded = await median(metadata, cold.paths);
    rows[name] = {
      files: cold.paths.length + 1,
      rounds: cold.rounds,
      ms: Math.round(cold.ms),
      'preloaded rounds': preloaded.rounds,
      'preloaded ms': Math.round(preloaded.ms),
    };
  }
  console.log(`${args.latency} ms of latency on each request, median of ${args.rounds}`);
  console.table(rows);
  if (rows.plain.rounds > 3) process.exitCode = 1;
} finally {
  await browser.close();
  await server.close();
}
