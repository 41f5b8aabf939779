// Adds the files of the package that are not modules.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { definitionSchema } from './definition-schema.mjs';
import { englishMessages } from './messages.mjs';
import { stylesheet } from './stylesheet.mjs';

const json = (data) => `${JSON.stringify(data, undefined, 2)}\n`;

/** What the package ships for servers, editors and translators, beside its modules. */
export const extras = () => ({
  name: 'extras',
  async generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'form.css', source: await stylesheet() });
    this.emitFile({ type: 'asset', fileName: 'definition.schema.json', source: json(await definitionSchema()) });
    this.emitFile({ type: 'asset', fileName: 'messages.json', source: json(await englishMessages()) });
  },
  writeBundle: ({ dir }) => chmodSync(join(dir, 'cli.js'), 0o755),
});
