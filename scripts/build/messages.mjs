// The English messages by key, for those who translate or reword them and have the package without its source.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../lib/paths.mjs';

export async function englishMessages() {
  const resolveDir = join(root, 'src/i18n');
  const imports = readdirSync(join(resolveDir, 'en')).map((file) => `import './en/${file}';`);
  const contents = `${imports.join('')} export { english } from './catalogue.ts';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    format: 'esm',
    write: false,
    ignoreAnnotations: true,
  });
  const { english } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return Object.fromEntries(
    Object.keys(english)
      .sort()
      .map((key) => [key, english[key]]),
  );
}
