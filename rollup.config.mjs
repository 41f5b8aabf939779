import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { chunkFolder, chunkName, wholeChunks } from './scripts/build/chunks.mjs';
import { css } from './scripts/build/css.mjs';
import { extras } from './scripts/build/extras.mjs';
import { writeFieldTypeTables } from './scripts/build/field-type-tables.mjs';
import { generateIcons } from './scripts/build/icons.mjs';
import { minify } from './scripts/build/minify.mjs';
import { templates } from './scripts/build/templates.mjs';
import { typescript } from './scripts/build/typescript.mjs';
import { universalLit } from './scripts/build/universal-lit.mjs';
import { dist, root } from './scripts/lib/paths.mjs';

generateIcons();
writeFieldTypeTables();

/** Entries that run without a DOM. They get their own copy of the model, as they can't import the element's file. */
const WITHOUT_DOM = ['server', 'binder', 'cli', 'dynamic-schema'];

/** A JSON Schema always needs all of these, and as one file they cost fewer bytes and two round trips less. */
const JSON_SCHEMA = [
  'src/formats/json-schema/read.ts',
  'src/formats/json-schema/widgets.ts',
  'src/model/features/schema.ts',
  'src/i18n/en/schema.ts',
];

/** What a form with a title or buttons needs. Apart, their shared parts would take one more round trip. */
const SURROUND = ['src/layout/header.ts', 'src/layout/actions.ts', 'src/form/summary.ts', 'src/form/focus.ts'];

const sourceOf = (name) => join(root, 'src/entries', `${name}.ts`);
const entries = readdirSync(join(root, 'src/entries'))
  .filter((file) => /(?<!\.d)\.ts$/.test(file))
  .map((file) => basename(file, '.ts'));

const bundle = (names, plugins, manualChunks, folder = chunkFolder()) => ({
  input: names.map(sourceOf),
  external: /^node:/,
  // Nothing is built twice in one process, and the cache keeps a copy of every syntax tree.
  cache: false,
  preserveEntrySignatures: 'strict',
  plugins: [typescript(), css(), templates(), ...plugins, minify()],
  output: {
    dir: dist,
    format: 'es',
    generatedCode: { preset: 'es2015', symbols: false },
    // One hash for the folder keeps a cached chunk from meeting another build's, and costs fewer bytes than one per
    // file.
    chunkFileNames: (chunk) => `${folder}/${chunkName(chunk)}.js`,
    manualChunks,
    hoistTransitiveImports: false,
    sourcemap: true,
  },
  onwarn(warning, warn) {
    // Rollup would leave the bare name in the bundle, where no browser can resolve it.
    if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
    if (!(warning.id ?? warning.ids?.[0])?.includes('node_modules')) warn(warning);
  },
});

export default [
  bundle(
    entries.filter((name) => !WITHOUT_DOM.includes(name)),
    [universalLit(), nodeResolve({ browser: true, exportConditions: ['production'] })],
    wholeChunks({
      core: ['src/form/define.ts', 'src/designer/register-field.ts'],
      surround: SURROUND,
      'json-schema': JSON_SCHEMA,
    }),
  ),
  bundle(
    entries.filter((name) => WITHOUT_DOM.includes(name)),
    [universalLit(), nodeResolve({ exportConditions: ['production'] }), extras()],
    undefined,
    'node',
  ),
];
