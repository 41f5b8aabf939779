import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { root } from '../lib/paths.mjs';
import { makeRepetitive, shortNames } from './repetitive.mjs';

const OPTIONS = {
  module: true,
  ecma: 2022,
  compress: { passes: 2, sequences: false, unsafe_arrows: true, inline: 1 },
  format: { comments: /@vite-ignore|webpackIgnore/ },
};
const CACHE = join(root, 'node_modules/.cache/terser');
const { version } = createRequire(import.meta.url)('terser/package.json');

/** The chunks with a budget. Terser makes them a few per cent smaller than esbuild does, and is too slow for all the rest. */
const BUDGETED = ['core', 'json-schema', 'rjsf', 'json-forms', 'variants'];

/** Has V8 compile a chunk while it arrives, off the main thread, as nearly all of it runs before the first field is drawn. */
const COMPILE_EARLY = '//# allFunctionsCalledOnLoad';

async function withTerser(written, ast, preamble) {
  const { code: source, map: content, exported } = makeRepetitive(written, ast);
  const file = join(
    CACHE,
    createHash('sha256')
      .update(JSON.stringify([version, OPTIONS, preamble, source]))
      .digest('hex'),
  );
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  const nameCache = {
    vars: { props: Object.fromEntries(Object.entries(exported).map(([inside, outside]) => [`$${inside}`, outside])) },
  };
  const { code, map } = await (
    await import('terser')
  ).minify(source, {
    ...structuredClone(OPTIONS),
    format: { ...OPTIONS.format, preamble },
    nameCache,
    mangle: { nth_identifier: shortNames },
    sourceMap: { content },
  });
  mkdirSync(CACHE, { recursive: true });
  // Renamed into place, so that a build running alongside never reads half a file.
  writeFileSync(`${file}.${process.pid}`, JSON.stringify({ code, map }));
  renameSync(`${file}.${process.pid}`, file);
  return { code, map };
}

export const minify = () => ({
  name: 'minify',
  /** An entry that only re-exports has nothing to map. */
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (!chunk.isEntry || Object.values(chunk.modules).some(({ renderedLength }) => renderedLength)) continue;
      chunk.code = chunk.code.replace(/\/\/# sourceMappingURL=.*\n?$/, '');
      delete bundle[`${chunk.fileName}.map`];
    }
  },
  renderChunk(source, { name }) {
    return BUDGETED.includes(name)
      ? withTerser(source, this.parse(source), name === 'core' ? COMPILE_EARLY : undefined)
      : transform(source, { minify: true, format: 'esm', charset: 'utf8', legalComments: 'none', sourcemap: true });
  },
});
