// Lets a build step run a part of the TypeScript source.
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../lib/paths.mjs';

/** Runs a module that is given as text, whose imports start from `src/`, and gives its exports. */
export async function importSource(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, 'src') },
    bundle: true,
    format: 'esm',
    write: false,
    ignoreAnnotations: true,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
