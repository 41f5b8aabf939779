// Lets a module import a stylesheet as text.
import { transform } from 'esbuild';

/** A stylesheet as a module whose default export is its minified text. Nesting stays native. */
export async function cssModule(source, file) {
  const { code, warnings } = await transform(source, {
    loader: 'css',
    minify: true,
    charset: 'utf8',
    sourcefile: file,
  });
  for (const { text, location } of warnings) console.warn(`${file}:${location?.line}: ${text}`);
  return `export default ${JSON.stringify(code.trim())};`;
}

export const css = () => ({
  name: 'css',
  async transform(source, id) {
    return id.endsWith('.css') ? { code: await cssModule(source, id), map: { mappings: '' } } : null;
  },
});
