/**
 * Turns a Quill Delta into HTML. A Delta is a list of ops, each of which inserts text or an embedded thing, with
 * attributes: `[{insert: 'Hi', attributes: {bold: true}}, {insert: '\n'}]`.
 */
import { asText, isRecord, own, type Data } from '../../../definition/data.js';
import { labelOf, LINE_KINDS, SPELLED_MARKS, without } from './carried.js';

/** Tags by the attribute that they stand for, innermost first. */
export const MARKS = { code: 'code', strike: 's', underline: 'u', italic: 'i', bold: 'b' };
const DEEPEST_INDENT = 8;

const escaped = (value: unknown): string =>
  asText(value).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const wrapped = (tag: string, markup: string, attributes = ''): string => `<${tag}${attributes}>${markup}</${tag}>`;

const attribute = (name: string, value: unknown): string => (value ? ` ${name}="${escaped(value)}"` : '');

const carrying = (data: Data): string => attribute('data-delta', Object.keys(data).length && JSON.stringify(data));

function styled(values: Data): string {
  const given = Object.entries(values).filter(([, value]) => value);
  return attribute('style', given.map(([property, value]) => `${property}: ${asText(value)}`).join('; '));
}

/** Puts the tags of an op's inline attributes around its markup. */
function marked(markup: string, attributes: unknown): string {
  const script = own(attributes, 'script');
  const link = own(attributes, 'link');
  let result = markup;
  for (const [name, tag] of Object.entries(MARKS)) if (own(attributes, name)) result = wrapped(tag, result);
  if (script) result = wrapped(script === 'sub' ? 'sub' : 'sup', result);
  const look =
    styled({ color: own(attributes, 'color'), 'background-color': own(attributes, 'background') }) +
    carrying(without(attributes, [...SPELLED_MARKS, ...LINE_KINDS]));
  if (look) result = wrapped('span', result, look);
  if (link) result = wrapped('a', result, attribute('href', link) + attribute('target', own(attributes, 'target')));
  return result;
}

/** An image is shown as one. Anything else is shown as text, which stands for it as long as that is left whole. */
function embedded(insert: unknown): string {
  if (!isRecord(insert)) return '';
  const { image, video } = insert;
  if (typeof image === 'string') return `<img src="${escaped(image)}">`;
  return wrapped('span', marked(escaped(labelOf(insert)), { link: video }), carrying({ insert }));
}

/** The attributes of a line's element, for what its tag does not say. */
function lineLook(attributes: unknown): string {
  const list = own(attributes, 'list');
  const spelled = [...SPELLED_MARKS, 'header', 'blockquote', 'align'];
  if (list) spelled.push('indent');
  if (list === 'ordered' || list === 'bullet') spelled.push('list');
  if (own(attributes, 'code-block') === true) spelled.push('code-block');
  const look = styled({ 'text-align': own(attributes, 'align'), direction: own(attributes, 'direction') });
  return look + carrying(without(attributes, spelled));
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
  const markup = tag ? wrapped(tag, content, lineLook(attributes)) : content;
  return own(attributes, 'blockquote') ? wrapped('blockquote', markup) : markup;
}

/** Joins the lines of code that follow one another, and are of one language. */
function joinCode(markup: string): string {
  let last: string | undefined;
  return markup.replace(/(<\/pre>)?<pre([^>]*)>/g, (whole, ended: string | undefined, look: string) => {
    const isSame = ended && look === last;
    last = look;
    return isSame ? '\n' : whole;
  });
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
  function openItem(depth: number, tag: string, look: string): void {
    if (openLists.length === depth && openLists.at(-1) !== tag) closeListsTo(depth - 1);
    if (openLists.length === depth) result += `</li><li${look}>`;
    while (openLists.length < depth) {
      openLists.push(tag);
      result += `<${tag}><li${openLists.length === depth ? look : ''}>`;
    }
  }

  /** A line feed carries the attributes of the line before it. */
  function endLine(attributes?: unknown): void {
    const depth = listDepth(attributes);
    closeListsTo(depth);
    if (depth) openItem(depth, own(attributes, 'list') === 'ordered' ? 'ol' : 'ul', lineLook(attributes));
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
  return isBlank ? '' : joinCode(result.replaceAll('</blockquote><blockquote>', ''));
}
