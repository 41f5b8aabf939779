/** What a Delta says and HTML has no tag for. It goes through the editor as JSON, in the attribute `data-delta`. */
import { asText, isRecord, own, type Data } from '../../../definition/data.js';

/** The attributes of text that have a tag, an attribute or a style in HTML. */
// prettier-ignore
export const SPELLED_MARKS = [
  'bold', 'italic', 'underline', 'strike', 'code', 'script', 'link', 'target', 'color', 'background',
];
/** The attributes of a line. */
export const LINE_KINDS = ['header', 'list', 'indent', 'blockquote', 'code-block', 'align', 'direction'];

/** The members of `data` but for these. */
export const without = (data: unknown, names: readonly string[]): Data =>
  Object.fromEntries(Object.entries(isRecord(data) ? data : {}).filter(([name]) => !names.includes(name)));

/** The text that stands for an embedded thing, such as a formula or a mention. */
export function labelOf(embed: Data): string {
  const [[kind, content] = ['', '']] = Object.entries(embed);
  const texts = [content, own(content, 'value'), own(content, 'name')];
  const text = asText(texts.find((candidate) => typeof candidate === 'string'));
  return text.replace(/\s+/g, ' ').trim() || `[${kind}]`;
}

/** Reads a `data-delta`, which may be anything. */
export function readCarried(text: string | undefined): Data {
  try {
    return text ? without(JSON.parse(text), []) : {};
  } catch {
    return {};
  }
}
