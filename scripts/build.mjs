// Builds the package into dist/, or into the folder that `DIST` names, unless that build is there already.
// `--no-types` leaves out the declarations, which only a published package needs.
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { writeFieldTypeTables } from './build/field-type-tables.mjs';
import { generateIcons } from './build/icons.mjs';
import { licenses } from './build/licenses.mjs';
import { currentBuild, fingerprintInputs, recordBuild } from './build/record.mjs';
import { dist, root } from './lib/paths.mjs';

/** A mistyped `DIST` must not cost anyone their files. */
function emptyOutput() {
  const files = existsSync(dist) ? readdirSync(dist) : [];
  if (process.env.DIST && files.length > 0 && !files.includes('dynamic-form.js')) {
    throw new Error(`DIST is ${dist}, which holds something other than a build. Name a new or empty folder.`);
  }
  for (const file of files) rmSync(join(dist, file), { recursive: true, force: true });
}

async function writeBundles() {
  // The tools take seconds to load, so they are loaded only when there is work.
  const { rollup } = await import('rollup');
  const { default: configs } = await import('../rollup.config.mjs');
  const bundles = await Promise.all(configs.map((config) => rollup(config)));
  emptyOutput();
  const chunks = [];
  for (const [index, bundle] of bundles.entries()) {
    const { output } = await bundle.write(configs[index].output);
    chunks.push(...output);
  }
  writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), licenses(chunks));
  // Outside the package, nothing else tells Node that these files are modules.
  if (process.env.DIST) writeFileSync(join(dist, 'package.json'), '{ "type": "module" }\n');
}

async function build() {
  const folder = process.env.DIST || relative(root, dist);
  const wantsTypes = !process.env.DIST && !process.argv.includes('--no-types');
  // These write into src/, so they come before its fingerprint.
  generateIcons();
  writeFieldTypeTables();
  const inputs = fingerprintInputs();
  const current = currentBuild(inputs);
  if (current && (current.hasTypes || !wantsTypes)) return console.log(`${folder} is up to date`);

  if (!current) await writeBundles();
  if (wantsTypes) {
    const { writeDeclarations } = await import('./build/declarations.mjs');
    await writeDeclarations(dist);
  }
  recordBuild(inputs, { hasTypes: wantsTypes });
  console.log(`Built ${folder} in ${process.uptime().toFixed(1)} s`);
}

try {
  await build();
} catch (error) {
  console.error([`Build failed: ${error.message}`, error.frame].filter(Boolean).join('\n'));
  process.exitCode = 1;
}
