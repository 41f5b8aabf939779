/**
 * Turns a Quill Delta into HTML. A Delta is a list of ops, each of which inserts text or an embedded thing, with
 * attributes: `[{insert: 'Hi', attributes: {bold: true}}, {insert: '\n'}]`.
 */
import { asText, own } from '../../../definition/data.js';

/** Tags by the attribute that they stand for, innermost first. */
export const MARKS = { code: 'code', strike: 's', underline: 'u', italic: 'i', bold: 'b' };
const DEEPEST_INDENT = 8;

const escaped = (value: unknown): string =>
  asText(value).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const wrapped = (tag: string, markup: string, attributes = ''): string => `<${tag}${attributes}>${markup}</${tag}>`;

/** Puts the tags of an op's inline attributes around its markup. */
function marked(markup: string, attributes: unknown): string {
  const script = own(attributes, 'script');
  const link = own(attributes, 'link');
  let result = markup;
  for (const [name, tag] of Object.entries(MARKS)) if (own(attributes, name)) result = wrapped(tag, result);
  if (script) result = wrapped(script === 'sub' ? 'sub' : 'sup', result);
  if (link) result = wrapped('a', result, ` href="${escaped(link)}"`);
  return result;
}

/** An image is kept as one; a video or a formula, as its address or its text. */
function embedded(insert: unknown): string {
  const image = own(insert, 'image');
  if (image) return `<img src="${escaped(image)}">`;
  const video = own(insert, 'video');
  return video ? marked(escaped(video), { link: video }) : escaped(own(insert, 'formula'));
}

/** In how many lists a line stands. */
function listDepth(attributes: unknown): number {
  if (!own(attributes, 'list')) return 0;
  const indent = Math.trunc(Number(own(attributes, 'indent'))) || 0;
  return Math.min(Math.max(indent, 0), DEEPEST_INDENT) + 1;
}

/** The element of a line. An item of a list needs none. */
function blockTag(attributes: unknown): string | undefined {
  if (own(attributes, 'list')) return undefined;
  const header = asText(own(attributes, 'header'));
  if (/^[1-6]$/.test(header)) return `h${header}`;
  return own(attributes, 'code-block') ? 'pre' : 'p';
}

function lineMarkup(line: string, attributes: unknown): string {
  const tag = blockTag(attributes);
  // HTML would fold a run of spaces into one.
  const content = (tag === 'pre' ? line : line.replace(/^ | (?= )/g, '&nbsp;')) || '<br>';
  const markup = tag ? wrapped(tag, content) : content;
  return own(attributes, 'blockquote') ? wrapped('blockquote', markup) : markup;
}

/** A Delta as HTML that has yet to be sanitised; empty text for an empty document. */
export function toHtml(ops: readonly unknown[]): string {
  let result = '';
  let line = '';
  let isBlank = true;
  const openLists: string[] = [];

  function closeListsTo(depth: number): void {
    while (openLists.length > depth) result += `</li></${openLists.pop()}>`;
  }

  /** Starts an item at this depth. It stays open, as a deeper list belongs inside it. */
  function openItem(depth: number, tag: string): void {
    if (openLists.length === depth && openLists.at(-1) !== tag) closeListsTo(depth - 1);
    if (openLists.length === depth) result += '</li><li>';
    while (openLists.length < depth) {
      result += `<${tag}><li>`;
      openLists.push(tag);
    }
  }

  /** A line feed carries the attributes of the line before it. */
  function endLine(attributes?: unknown): void {
    const depth = listDepth(attributes);
    closeListsTo(depth);
    if (depth) openItem(depth, own(attributes, 'list') === 'ordered' ? 'ol' : 'ul');
    result += lineMarkup(line, attributes);
    isBlank &&= !line.trim();
    line = '';
  }

  for (const op of ops) {
    const insert = own(op, 'insert');
    const attributes = own(op, 'attributes');
    const parts = typeof insert === 'string' ? escaped(insert).split('\n') : [embedded(insert)];
    parts.forEach((part, index) => {
      if (index) endLine(attributes);
      if (part) line += marked(part, attributes);
    });
  }
  if (line) endLine();
  closeListsTo(0);
  // Lines that follow one another share their quote or their block of code.
  return isBlank ? '' : result.replaceAll('</blockquote><blockquote>', '').replaceAll('</pre><pre>', '\n');
}
