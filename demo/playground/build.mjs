// Bundles the playground, and writes it as a static site.
import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licenses } from '../../scripts/build/licenses.mjs';
import { dist, root } from '../../scripts/lib/paths.mjs';

const demo = join(root, 'demo');

/** The product stays out of the bundle: the page loads it from `dist/`, as any other page would. */
const product = {
  name: 'product',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^dynamic-form-element(\/|$)/ }, ({ path }) => ({
      path: `../../dist/${path.split('/')[1] ?? 'dynamic-form'}.js`,
      external: true,
    })),
};

/** Bundles the page's script and styles into `playground/dist/` of the folder that has its `index.html`. */
export async function buildPlayground(folder = demo) {
  const outdir = join(folder, 'playground/dist');
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['demo/playground/main.ts', 'demo/playground/main.css'],
    outdir,
    bundle: true,
    splitting: true,
    minify: true,
    metafile: true,
    format: 'esm',
    mainFields: ['module', 'main'],
    plugins: [product],
  });
  const moduleIds = Object.keys(metafile.inputs).map((file) => join(root, file));
  writeFileSync(join(outdir, 'THIRD-PARTY-LICENSES.txt'), licenses([{ moduleIds }]));
}

/** Writes the playground and the built product to `folder`, as files that any host can serve under any path. */
export async function buildSite(folder) {
  const files = existsSync(folder) ? readdirSync(folder) : [];
  const holdsSite = files.includes('served.json') && existsSync(join(folder, 'dist/dynamic-form.js'));
  if (files.length > 0 && !holdsSite) {
    throw new Error(`${folder} holds something other than the site. Empty it first.`);
  }
  for (const part of ['forms', 'dist']) rmSync(join(folder, part), { recursive: true, force: true });
  for (const part of ['index.html', 'forms', 'playground/icon.svg']) {
    cpSync(join(demo, part), join(folder, part), { recursive: true });
  }
  cpSync(dist, join(folder, 'dist'), {
    recursive: true,
    filter: (file) => !file.endsWith('.d.ts') && file !== join(dist, 'types'),
  });
  // The example applications need Node, so a static site links to none.
  writeFileSync(join(folder, 'served.json'), '[]\n');
  await buildPlayground(folder);
}
