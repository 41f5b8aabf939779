// Lets Rollup read TypeScript.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { transform } from 'esbuild';

const tsconfigRaw = { compilerOptions: { useDefineForClassFields: true, verbatimModuleSyntax: true } };

/** Strips types without checking them, and finds the `.ts` file behind a `.js` import. */
export const typescript = () => ({
  name: 'typescript',
  resolveId(specifier, importer) {
    if (!importer?.endsWith('.ts') || !/^\..*\.js$/.test(specifier)) return null;
    const file = resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
    return existsSync(file) ? file : null;
  },
  async transform(source, id) {
    if (!id.endsWith('.ts')) return null;
    const { code, map } = await transform(source, {
      loader: 'ts',
      target: 'es2022',
      sourcemap: true,
      sourcefile: id,
      tsconfigRaw,
    });
    return { code, map };
  },
});
