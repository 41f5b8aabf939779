/** What the tools of the Markdown editor do to its text. */
import type { ToolName } from '../../controls/toolbar/toolbar.js';

/** Text to put in the place of the span from `start` to `end`. */
interface Replacement {
  start: number;
  end: number;
  text: string;
  /** The part of `text` to select afterwards. */
  selected: [from: number, to: number];
}

/** Takes all of the text, and where its selection starts and ends. */
type MarkdownEdit = (all: string, start: number, end: number) => Replacement;

/** Puts a sign on both sides of the selection, as `**` for bold. */
function around(sign: string): MarkdownEdit {
  return (all, start, end) => {
    // A mark next to a space does not count, and a double click often takes one in.
    while (start < end && /\s/.test(all[start]!)) start++;
    while (start < end && /\s/.test(all[end - 1]!)) end--;
    const text = all.slice(start, end);
    const { length } = sign;
    const isOn = all.endsWith(sign, start) && all.startsWith(sign, end);
    if (isOn) return { start: start - length, end: end + length, text, selected: [0, text.length] };
    return { start, end, text: sign + text + sign, selected: [length, length + text.length] };
  };
}

/** Puts a sign before each selected line, as `- ` for a list. `pattern` matches a sign that is there already. */
function beforeLines(pattern: RegExp, signOf: (index: number) => string): MarkdownEdit {
  return (all, from, to) => {
    const start = all.slice(0, from).lastIndexOf('\n') + 1;
    const end = `${all}\n`.indexOf('\n', Math.max(from, to - 1));
    const lines = all.slice(start, end).split('\n');
    const isOn = lines.every((line) => pattern.test(line));
    const text = lines.map((line, index) => (isOn ? '' : signOf(index)) + line.replace(pattern, '')).join('\n');
    return { start, end, text, selected: [from === to ? text.length : 0, text.length] };
  };
}

/** Selects what is still to be typed: the link's words or, where it has some, its address. */
const link: MarkdownEdit = (all, start, end) => {
  const opening = `[${all.slice(start, end)}](`;
  const text = `${opening}https://)`;
  return { start, end, text, selected: start === end ? [1, 1] : [opening.length, text.length - 1] };
};

/** The tools, in the toolbar's order. Each but `link` takes its marks away again where they are there already. */
export const MARKDOWN_EDITS: Partial<Record<ToolName, MarkdownEdit>> = {
  bold: around('**'),
  italic: around('_'),
  code: around('`'),
  heading: beforeLines(/^#{1,6} /, () => '## '),
  bullets: beforeLines(/^[-*+] /, () => '- '),
  numbers: beforeLines(/^\d+\. /, (index) => `${index + 1}. `),
  quote: beforeLines(/^> /, () => '> '),
  link,
};
