// Minifies each chunk.
import { transform } from 'esbuild';
import { minify as terser } from 'terser';

/**
 * What most pages fetch. Terser makes it a few per cent smaller than esbuild does, and is too slow for all the rest.
 */
const MOST_FETCHED = ['core', 'json-schema'];

/** Has V8 compile a chunk while it arrives, off the main thread. Nearly all of the core runs before the first field. */
const COMPILE_EARLY = '//# allFunctionsCalledOnLoad';

/** Has Terser give each exported variable its short outside name, so that the list of exports needs no `as`. */
function namesOfExports(source) {
  const list = /^export \{(.*)\};$/m.exec(source)?.[1] ?? '';
  const pairs = [...list.matchAll(/([\w$]+) as ([\w$]+)/g)].map(([, inside, outside]) => [`$${inside}`, outside]);
  return { vars: { props: Object.fromEntries(pairs) } };
}

const withTerser = (source, preamble) =>
  terser(source, {
    module: true,
    ecma: 2022,
    compress: { passes: 2, sequences: false, inline: 1 },
    format: { preamble, comments: /@vite-ignore|webpackIgnore/ },
    nameCache: namesOfExports(source),
    sourceMap: true,
  });

const withEsbuild = (source) =>
  transform(source, { minify: true, format: 'esm', charset: 'utf8', legalComments: 'none', sourcemap: true });

export const minify = () => ({
  name: 'minify',
  renderChunk(source, { name }) {
    if (!MOST_FETCHED.includes(name)) return withEsbuild(source);
    return withTerser(source, name === 'core' ? COMPILE_EARLY : undefined);
  },
  /** An entry that only re-exports has nothing to map. */
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (!chunk.isEntry || Object.values(chunk.modules).some(({ renderedLength }) => renderedLength)) continue;
      chunk.code = chunk.code.replace(/\/\/# sourceMappingURL=.*\n?$/, '');
      delete bundle[`${chunk.fileName}.map`];
    }
  },
});
