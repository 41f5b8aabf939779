import type { ToolName } from '../../controls/toolbar/toolbar.js';

/** Text to put in the place of a span, and the part of it to select. */
interface Change {
  start: number;
  end: number;
  text: string;
  selected: [number, number];
}

type Markup = (all: string, start: number, end: number) => Change;

const around =
  (sign: string): Markup =>
  (all, start, end) => {
    // A mark next to a space does not count, and a double click often takes one in.
    while (start < end && /\s/.test(all[start]!)) start++;
    while (start < end && /\s/.test(all[end - 1]!)) end--;
    const text = all.slice(start, end);
    const { length } = sign;
    return all.endsWith(sign, start) && all.startsWith(sign, end)
      ? { start: start - length, end: end + length, text, selected: [0, text.length] }
      : { start, end, text: sign + text + sign, selected: [length, length + text.length] };
  };

const beforeLines =
  (pattern: RegExp, sign: (index: number) => string): Markup =>
  (all, from, to) => {
    const start = all.slice(0, from).lastIndexOf('\n') + 1;
    const end = `${all}\n`.indexOf('\n', Math.max(from, to - 1));
    const lines = all.slice(start, end).split('\n');
    const isOn = lines.every((line) => pattern.test(line));
    const text = lines.map((line, index) => (isOn ? '' : sign(index)) + line.replace(pattern, '')).join('\n');
    return { start, end, text, selected: [from === to ? text.length : 0, text.length] };
  };

/** What each tool does to the text. Used again, it undoes that. */
export const MARKUP: Partial<Record<ToolName, Markup>> = {
  bold: around('**'),
  italic: around('_'),
  code: around('`'),
  heading: beforeLines(/^#{1,6} /, () => '## '),
  bullets: beforeLines(/^[-*+] /, () => '- '),
  numbers: beforeLines(/^\d+\. /, (index) => `${index + 1}. `),
  quote: beforeLines(/^> /, () => '> '),
  link(all, start, end) {
    const text = `[${all.slice(start, end)}](https://)`;
    return { start, end, text, selected: start === end ? [1, 1] : [end - start + 3, text.length - 1] };
  },
};
