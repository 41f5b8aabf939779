// Starts the stock-keeping application, for the demo's server.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { dist, root } from '../../scripts/lib/paths.mjs';

/** Node can't run decorators yet, so the application is compiled first. */
async function compile() {
  // Inside the project, where Node finds PGlite.
  const folder = join(root, 'node_modules/.cache/stock');
  const outfile = join(folder, `${process.pid}.mjs`);
  const binder = { path: pathToFileURL(join(dist, 'binder.js')).href, external: true };
  mkdirSync(folder, { recursive: true });
  await build({
    entryPoints: [join(root, 'demo/stock/app.ts')],
    outfile,
    bundle: true,
    packages: 'external',
    format: 'esm',
    target: 'node20',
    plugins: [
      {
        name: 'build',
        setup: (plugin) => plugin.onResolve({ filter: /^dynamic-form-element\/binder$/ }, () => binder),
      },
    ],
  });
  return import(pathToFileURL(outfile).href).finally(() => rmSync(outfile));
}

const { createApp } = await compile();

export default await createApp();
