import { join } from 'node:path';
import MagicString from 'magic-string';
import { root } from '../lib/paths.mjs';

/** Gzip looks back 32 kB only. With these first, like code in the core stands together, which saves about 1%. Any order works the same. */
const FIRST = [
  'form/theme/theme',
  'model/in-slices',
  'form/form-view',
  'i18n/locale',
  'model/rules/check-field',
  'form/mounting',
  'form/form-host',
  'form/properties',
];

export const moduleOrder = () => ({
  name: 'module-order',
  transform(code, id) {
    if (id !== join(root, 'src/form/define.ts')) return null;
    const text = new MagicString(code).prepend(FIRST.map((module) => `import '../${module}.js';\n`).join(''));
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
});
