const TAG = /<(\/?)([a-z][\w-]*)(?:"[^"]*"|[^>"])*>/g;
const BLOCK =
  /^(dynamic-form|served-.+|script|form|fieldset|legend|div|section|header|footer|details|summary|label|select|optgroup|option|textarea|button|p|h\d|ul|ol|li|table|tr|input)$/;

/** Served HTML, laid out for reading: a block to a line, and without the long copy of the metadata that it carries. */
export function indentHtml(markup: string): string {
  /** For each open block, whether it holds another. */
  const open: boolean[] = [];
  const newLine = (): string => `\n${'  '.repeat(open.length)}`;
  return markup
    .replace(/(<script type="application\/json">)[^<]*/, '$1…')
    .replace(TAG, (tag, closes: string, name: string) => {
      if (!BLOCK.test(name)) return tag;
      if (closes) return open.pop() ? newLine() + tag : tag;
      const start = newLine();
      if (open.length) open[open.length - 1] = true;
      if (name !== 'input') open.push(false);
      return start + tag;
    })
    .trimStart();
}
