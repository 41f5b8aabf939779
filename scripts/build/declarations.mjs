// The published types: a file for each entry, with only what its exports reach.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { node } from '../lib/run.mjs';

const PROTECTED = /^( *\/\*\*(?:(?!\*\/)[^])*\*\/\r?\n)? *protected .*;\r?\n/gm;

/** To its users, a class with a `@tag` is an `HTMLElement` with its public members. How it draws is no promise. */
const publicElements = () => ({
  name: 'public-elements',
  load(id) {
    const text = readFileSync(id, 'utf8');
    return /@tag /.test(text)
      ? text.replace(/ extends SignalElement\b/, ' extends HTMLElement').replace(PROTECTED, '')
      : null;
  },
});

export async function writeDeclarations(dist) {
  const emitted = mkdtempSync(join(tmpdir(), 'dynamic-form-types-'));
  try {
    if (!node(['node_modules/typescript/bin/tsc', '--project', 'tsconfig.types.json', '--outDir', emitted])) {
      throw new Error('The declarations could not be written.');
    }
    const bundle = await rollup({
      input: Object.fromEntries(
        readdirSync(join(emitted, 'entries'))
          .filter((file) => file !== 'cli.d.ts')
          .map((file) => [basename(file, '.d.ts'), join(emitted, 'entries', file)]),
      ),
      external: /^[@\w][^:]*$|^node:/,
      treeshake: { moduleSideEffects: false },
      plugins: [publicElements(), dts()],
      // The types that exported ones are made of have no public name on purpose: each name is a promise.
      onwarn: (warning, warn) => /private shared type/.test(warning.message) || warn(warning),
    });
    const { output } = await bundle.write({
      dir: dist,
      chunkFileNames: 'types/[hash].d.ts',
      hoistTransitiveImports: false,
    });
    const files = new Set(output.map(({ fileName }) => fileName));
    for (const { fileName, imports } of output) {
      const foreign = imports.find((name) => !files.has(name));
      if (foreign) {
        throw new Error(
          `${fileName} would need the types of "${foreign}", which users don't have. ` +
            'Mark the member that reaches them @internal.',
        );
      }
    }
  } finally {
    rmSync(emitted, { recursive: true });
  }
}
