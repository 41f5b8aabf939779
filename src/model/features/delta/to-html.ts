import { asText, own } from '../../../definition/data.js';

/** Tags by the attribute that they stand for, innermost first. */
export const MARKS = { code: 'code', strike: 's', underline: 'u', italic: 'i', bold: 'b' };
const DEEPEST_INDENT = 8;

const escaped = (value: unknown): string =>
  asText(value).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function marked(markup: string, attributes: unknown): string {
  const wrap = (tag: string, more = ''): string => (markup = `<${tag}${more}>${markup}</${tag}>`);
  const [script, link] = [own(attributes, 'script'), own(attributes, 'link')];
  for (const [name, tag] of Object.entries(MARKS)) if (own(attributes, name)) wrap(tag);
  if (script) wrap(script === 'sub' ? 'sub' : 'sup');
  if (link) wrap('a', ` href="${escaped(link)}"`);
  return markup;
}

/** An image is kept as one; a video or a formula, as its address or its text. */
function embedded(insert: unknown): string {
  const [image, video] = [own(insert, 'image'), own(insert, 'video')];
  return image
    ? `<img src="${escaped(image)}">`
    : video
      ? marked(escaped(video), { link: video })
      : escaped(own(insert, 'formula'));
}

/** A Delta as HTML that has yet to be sanitised; empty text for an empty document. */
export function toHtml(ops: readonly unknown[]): string {
  let result = '';
  let line = '';
  let isBlank = true;
  const lists: string[] = [];

  // A line feed carries the attributes of the line before it.
  function endLine(attributes?: unknown): void {
    const list = own(attributes, 'list');
    const tag = list === 'ordered' ? 'ol' : 'ul';
    const depth = list
      ? Math.min(Math.max(Math.trunc(Number(own(attributes, 'indent'))) || 0, 0), DEEPEST_INDENT) + 1
      : 0;
    while (lists.length > depth || (depth && lists.length === depth && lists.at(-1) !== tag))
      result += `</li></${lists.pop()}>`;
    // An item stays open, as a deeper list belongs inside it.
    if (depth && lists.length === depth) result += '</li><li>';
    for (; lists.length < depth; lists.push(tag)) result += `<${tag}><li>`;
    const header = asText(own(attributes, 'header'));
    const block = list ? '' : /^[1-6]$/.test(header) ? `h${header}` : own(attributes, 'code-block') ? 'pre' : 'p';
    // HTML would fold a run of spaces into one.
    const content = (block === 'pre' ? line : line.replace(/^ | (?= )/g, '&nbsp;')) || '<br>';
    const markup = block ? `<${block}>${content}</${block}>` : content;
    result += own(attributes, 'blockquote') ? `<blockquote>${markup}</blockquote>` : markup;
    isBlank &&= !line.trim();
    line = '';
  }

  for (const op of ops) {
    const [insert, attributes] = [own(op, 'insert'), own(op, 'attributes')];
    (typeof insert === 'string' ? escaped(insert).split('\n') : [embedded(insert)]).forEach((part, index) => {
      if (index) endLine(attributes);
      if (part) line += marked(part, attributes);
    });
  }
  if (line) endLine();
  while (lists.length) result += `</li></${lists.pop()}>`;
  return isBlank ? '' : result.replaceAll('</blockquote><blockquote>', '').replaceAll('</pre><pre>', '\n');
}
