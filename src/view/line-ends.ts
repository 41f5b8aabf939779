/** Browsers report every line end as a line feed, and a box of one line drops them. These keep a text's own. */

const LINE_END = /\r\n?|\n/g;

/** Whether a value is text of several lines. */
export const hasLines = (value: unknown): boolean => typeof value === 'string' && /[\r\n]/.test(value);

/** A text as a `<textarea>` reports it. */
export const withLineFeeds = (text: string): string => text.replace(LINE_END, '\n');

/** An edited text, with its line ends spelled as those of the `original` were. */
export function withLineEndsOf(original: unknown, text: string): string {
  if (!hasLines(original)) return text;
  const ends = (original as string).match(LINE_END)!;
  let index = 0;
  return text.replace(LINE_END, () => ends[index++] ?? ends[0]);
}
