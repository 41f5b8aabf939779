// Runs the cases in cases/: each does one thing at two sizes, and the larger may cost only so many times the smaller,
// or so much more memory.
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { launchOptions } from '../scripts/lib/chromium.mjs';
import { sendFile, serve } from '../scripts/lib/http.mjs';
import { dist } from '../scripts/lib/paths.mjs';

const PAGE = `<!doctype html><html lang="en"><title>Bench</title>
  <script type="module" src="/dist/dynamic-form.js"></script>
  <main><dynamic-form></dynamic-form></main>`;

const { values: args, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const known = readdirSync(new URL('cases', import.meta.url))
  .filter((file) => file.endsWith('.mjs'))
  .map((file) => file.slice(0, -4));
for (const name of positionals) {
  if (!known.includes(name)) throw new Error(`There is no case "${name}". Known: ${known.join(', ')}`);
}
if (!(args.rounds >= 1)) throw new Error(`--rounds takes a number from 1, not "${args.rounds}".`);

const server = await serve((_, response, path) =>
  path.startsWith('/dist/')
    ? sendFile(response, dist, path.slice('/dist'.length))
    : response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(PAGE),
);
const browser = await chromium.launch(launchOptions());

/** Bytes that the page keeps alive, in JavaScript's heap and in that of the DOM. */
async function heap(cdp) {
  // Each of the two holds on to objects of the other for a round.
  for (let round = 0; round < 3; round++) await cdp.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize = 0 } = await cdp.send('Runtime.getHeapUsage');
  return usedSize + embedderHeapUsedSize;
}

/**
 * Milliseconds of the main thread's CPU for one run of the case's action, which other work on the machine barely
 * changes. For a case with `mostBytes`, the heap.
 */
async function sample({ prepare, act, restore, verify, mostBytes, repeats = 20, warmUps = 3 }, size) {
  const page = await browser.newPage({ locale: 'en-US', viewport: { width: 1280, height: 800 } });
  const faults = [];
  try {
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => faults.push(error));
    await page.route(
      ({ origin }) => origin !== server.url,
      (route) => route.abort(),
    );
    await page.goto(server.url);
    await page.evaluate(async () => {
      await customElements.whenDefined('dynamic-form');
      window.form = document.querySelector('dynamic-form');
    });
    const cdp = await page.context().newCDPSession(page);
    await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
    const cpu = async () =>
      (await cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
    // Until the frame that shows the result has been painted.
    const settle = () =>
      page.evaluate(
        'form.updateComplete.then(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))))',
      );

    await prepare(page, size);
    await settle();
    await cdp.send('HeapProfiler.collectGarbage');
    let total = 0;
    for (let run = -warmUps; act && run < repeats; run++) {
      const before = await cpu();
      await act(page, run + warmUps);
      await settle();
      if (run >= 0) total += (await cpu()) - before;
      if (restore) await restore(page).then(settle);
    }
    await verify(page, size, warmUps + repeats);
    if (faults.length) throw faults[0];
    return mostBytes ? await heap(cdp) : total / repeats;
  } finally {
    await page.close();
  }
}

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

try {
  for (const name of positionals.length ? positionals : known) {
    const { default: subject } = await import(`./cases/${name}.mjs`);
    const { title, sizes, most, mostBytes, measure, unit } = subject;
    const samples = sizes.map(() => []);
    // The sizes take turns, so that a busy moment weighs on both.
    for (let round = 0; round < args.rounds; round++) {
      for (const [index, size] of sizes.entries()) {
        samples[index].push(await (measure?.(size) ?? sample(subject, size)));
      }
    }
    const [small, large] = samples.map(median);
    const show = (amount) => (mostBytes ? `${(amount / 1e6).toFixed(2)} MB` : `${amount.toFixed(1)} ${unit ?? 'ms'}`);
    const [isWithin, verdict] = mostBytes
      ? [large - small <= mostBytes, `${show(large - small)} more (at most ${show(mostBytes)})`]
      : [large / small <= most, `${(large / small).toFixed(2)} times${most < Infinity ? ` (at most ${most})` : ''}`];
    if (!isWithin) process.exitCode = 1;
    const measured = `${show(large)} at ${sizes[1]}, ${show(small)} at ${sizes[0]}`;
    console.log(`${isWithin ? 'ok  ' : 'OVER'} ${title}: ${measured}; ${verdict}`);
  }
} finally {
  await browser.close();
  await server.close();
}
