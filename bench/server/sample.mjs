// One measurement of the server, in a process of its own: node --expose-gc sample.mjs WORKLOAD QUANTITY SIZE
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Ajv from 'ajv/dist/2020.js';
import { dist } from '../../scripts/lib/paths.mjs';
import { WORKLOADS } from './workloads.mjs';

const { compileForm } = await import(pathToFileURL(join(dist, 'server.js')).href);
const [workload, quantity, size] = process.argv.slice(2);
const { metadata, value } = WORKLOADS[workload](Number(size));

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** With garbage collection, and without what other processes take. */
const cpu = () => Object.values(process.cpuUsage()).reduce((user, system) => user + system) / 1000;

/** Milliseconds for each run, once the engine has had as long to warm up. */
async function time(run) {
  let each;
  for (let pass = 0; pass < 2; pass++) {
    const start = cpu();
    let runs = 0;
    let batch = 1;
    while (cpu() - start < 1500) {
      await run(batch);
      runs += batch;
      batch = Math.ceil(runs / 4);
    }
    each = (cpu() - start) / runs;
  }
  return each;
}

if (quantity === 'ajv') {
  const accepts = new Ajv({ allErrors: true, strict: false }).compile((await compileForm(metadata)).toJsonSchema());
  console.log(
    await time((count) => {
      for (let run = 0; run < count; run++) assert.ok(accepts(value));
    }),
  );
} else if (quantity === 'time') {
  const form = await compileForm(metadata);
  console.log(
    await time(async (count) => {
      for (let run = 0; run < count; run++) assert.ok((await form.validate(value)).valid);
    }),
  );
} else {
  // A validator that waits holds its model open, with every field checked. The engine may keep one old model, so many
  // are compared.
  const form = await compileForm({ fields: [...metadata.fields, { name: 'probe', default: 'x', validator: 'probe' }] });
  async function heapWith(count) {
    let arrived = 0;
    let release;
    const all = new Promise((resolve) => {
      release = resolve;
    });
    const probe = async () => {
      if (++arrived === count) setTimeout(() => release(heap()));
      await all;
    };
    await Promise.all(Array.from({ length: count }, () => form.validate(value, { validators: { probe } })));
    return all;
  }
  await heapWith(2);
  const [few, many] = [await heapWith(2), await heapWith(6)];
  assert.ok(many > few);
  console.log((many - few) / 4 / 1e6);
}
