// Writes the files that follow from the source: custom-elements.json, the API reference and the tables of field types.
// With `--check`, fails instead if one is stale.
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { publicElements } from './manifest/public-elements.mjs';
import { reference } from './manifest/reference.mjs';
import { root } from './lib/paths.mjs';
import { fieldTypeTables } from './build/field-type-tables.mjs';

// Sorted, so that the same source gives the same file on every system.
const modules = readdirSync(join(root, 'src'), { recursive: true })
  .filter((file) => /(?<!\.d)\.ts$/.test(file))
  .map((file) => `src/${file.replaceAll(sep, '/')}`)
  .sort()
  .map((file) => ts.createSourceFile(file, readFileSync(join(root, file), 'utf8'), ts.ScriptTarget.Latest, true));

const manifest = create({ modules, plugins: [publicElements()] });

for (const [name, text] of [
  ['custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`],
  ['docs/api.md', reference(manifest)],
  ...fieldTypeTables(),
]) {
  const file = join(root, name);
  if (!process.argv.includes('--check')) {
    writeFileSync(file, text);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    console.error(`${name} is stale. Run \`npm run generate\` and commit the result.`);
    process.exitCode = 1;
  }
}
