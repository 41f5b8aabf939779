// The English messages by key, for those who translate or reword them and have the package without its source.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/paths.mjs';
import { importSource } from './import-source.mjs';

export async function englishMessages() {
  const imports = readdirSync(join(root, 'src/i18n/en')).map((file) => `import './i18n/en/${file}';`);
  const { english } = await importSource(`${imports.join('')} export { english } from './i18n/catalogue.ts';`);
  return Object.fromEntries(
    Object.keys(english)
      .sort()
      .map((key) => [key, english[key]]),
  );
}
