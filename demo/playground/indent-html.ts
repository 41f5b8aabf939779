/** Lays out the HTML that a server draws, so that a person can read it. */

const TAG = /<(\/?)([a-z][\w-]*)(?:"[^"]*"|[^>"])*>/g;

// prettier-ignore
const BLOCKS = new Set([
  'dynamic-form', 'script', 'form', 'fieldset', 'legend', 'div', 'section', 'header', 'footer', 'details', 'summary',
  'label', 'select', 'optgroup', 'option', 'textarea', 'button', 'input', 'p', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6',
  'ul', 'ol', 'li', 'table', 'tr',
]);

const isBlock = (name: string): boolean => BLOCKS.has(name) || name.startsWith('served-');

/** Puts each block on a line of its own, and leaves out the long copy of the metadata that the HTML carries. */
export function indentHtml(markup: string): string {
  /** For each open block, whether it holds another. */
  const open: boolean[] = [];
  const newLine = (): string => `\n${'  '.repeat(open.length)}`;
  return markup
    .replace(/(<script type="application\/json">)[^<]*/, '$1…')
    .replace(TAG, (tag, closes: string, name: string) => {
      if (!isBlock(name)) return tag;
      if (closes) return open.pop() ? newLine() + tag : tag;
      const start = newLine();
      if (open.length) open[open.length - 1] = true;
      if (name !== 'input') open.push(false);
      return start + tag;
    })
    .trimStart();
}
