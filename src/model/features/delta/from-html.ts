/** Turns HTML into the ops of a Quill Delta. It needs no DOM, as a server does it too. */
import { equal, type Data } from '../../../definition/data.js';
import { MARKS } from './to-html.js';

interface Op {
  insert: string | { image: string };
  attributes?: Data;
}

const INLINE = new Map<string, Data>([
  ...Object.entries(MARKS).map(([name, tag]): [string, Data] => [tag, { [name]: true }]),
  ['strong', { bold: true }],
  ['em', { italic: true }],
  ['del', { strike: true }],
  ['sub', { script: 'sub' }],
  ['sup', { script: 'super' }],
]);
const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];
const LISTS = ['ol', 'ul'];
const BLOCKS = [...HEADINGS, ...LISTS, 'p', 'div', 'li', 'blockquote', 'pre', 'td', 'th', 'tr', 'dd', 'dt', 'hr'];
/** Elements with no end tag, beside `br` and `img`. */
const VOID_ELEMENTS = ['hr', 'wbr', 'col'];

/** A tag, whose groups are its slash and its name; or else text. */
const TOKEN = /<(\/?)([a-z][a-z\d]*)(?:"[^"]*"|[^"<>])*>|[^<]+|</g;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

const unescaped = (text: string): string =>
  text.replace(
    /&(?:(amp|lt|gt|quot|nbsp)|#(\d{1,5}));/g,
    (_, name?: string, code?: string) => ENTITIES[name!] ?? String.fromCharCode(Number(code)),
  );

function attribute(tag: string, wanted: string): string | undefined {
  for (const [, name, value] of tag.matchAll(/([\w-]+)="([^"]*)"/g)) {
    if (name === wanted) return unescaped(value!);
  }
}

/** The attributes of a line inside these elements. A line of a Delta has one kind only. */
function lineAttributes(names: string[]): Data {
  const lists = names.filter((name) => LISTS.includes(name));
  if (lists.length) {
    const list = lists.at(-1) === 'ol' ? 'ordered' : 'bullet';
    return lists.length > 1 ? { list, indent: lists.length - 1 } : { list };
  }
  const heading = names.findLast((name) => HEADINGS.includes(name));
  if (heading) return { header: HEADINGS.indexOf(heading) + 1 };
  if (names.includes('pre')) return { 'code-block': true };
  return names.includes('blockquote') ? { blockquote: true } : {};
}

/** The ops of a Delta, from HTML as a browser writes it: every tag closed, and every attribute in double quotes. */
export function fromHtml(markup: string): Op[] {
  const ops: Op[] = [];
  const open: { name: string; marks?: Data }[] = [];
  let isLineOpen = false;

  /** Adds an op, or joins its text to the last one if their attributes are the same. */
  function push(insert: Op['insert'], attributes: Data): void {
    const last = ops.at(-1);
    if (typeof insert === 'string' && typeof last?.insert === 'string' && equal(last.attributes ?? {}, attributes)) {
      last.insert += insert;
    } else ops.push(Object.keys(attributes).length ? { insert, attributes } : { insert });
  }

  function write(insert: Op['insert']): void {
    if (!insert) return;
    push(insert, Object.assign({}, ...open.map(({ marks }) => marks)) as Data);
    isLineOpen = true;
  }

  function endLine(): void {
    push('\n', lineAttributes(open.map(({ name }) => name)));
    isLineOpen = false;
  }

  function readText(text: string): void {
    const isPreformatted = open.some(({ name }) => name === 'pre');
    const lines = isPreformatted ? text.split('\n') : [text.replaceAll('\n', isLineOpen ? ' ' : '')];
    lines.forEach((line, index) => {
      if (index) endLine();
      write(line);
    });
  }

  function readImage(tag: string): void {
    const image = attribute(tag, 'src');
    if (image) write({ image });
  }

  function readTag(tag: string, name: string, isEnd: boolean): void {
    if (isLineOpen && BLOCKS.includes(name)) endLine();
    const link = name === 'a' && attribute(tag, 'href');
    if (isEnd) open.pop();
    else if (!VOID_ELEMENTS.includes(name)) open.push({ name, marks: link ? { link } : INLINE.get(name) });
  }

  for (const [token, slash, name] of markup.matchAll(TOKEN)) {
    if (!name) readText(unescaped(token));
    else if (name === 'br') endLine();
    else if (name === 'img') readImage(token);
    else readTag(token, name, !!slash);
  }
  if (isLineOpen) endLine();
  return ops;
}
