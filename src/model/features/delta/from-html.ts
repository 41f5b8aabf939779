/** Turns HTML into the ops of a Quill Delta. It needs no DOM, as a server does it too. */
import { safeAddress } from '../../../definition/address.js';
import { equal, isRecord, type Data } from '../../../definition/data.js';
import { declarationsOf, decodeReferences, tokensOf, type Tag } from '../../../definition/html-tokens.js';
import { labelOf, LINE_KINDS, readCarried, SPELLED_MARKS, without } from './carried.js';
import { MARKS } from './to-html.js';

interface Op {
  insert: string | Data;
  attributes?: Data;
}

/** An element that is open. */
interface Open {
  name: string;
  /** What it says of its text or, as a block, of its lines. */
  attributes: Data;
  /** The embedded thing that it stands for, and the text that has been met in it. */
  embed?: { insert: Data; text: string };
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
const DEEPEST = 100;

function attribute({ attributes }: Tag, wanted: string): string | undefined {
  const found = attributes.find(({ name }) => name === wanted);
  return found && decodeReferences(found.value);
}

const given = (values: Data): Data => Object.fromEntries(Object.entries(values).filter(([, value]) => value));

/** What is carried must not bring in an address that no sanitiser has seen. */
const isSafeEmbed = (insert: unknown): insert is Data =>
  isRecord(insert) && typeof insert.image !== 'string' && (!('video' in insert) || !!safeAddress(insert.video));

function readElement(tag: Tag): Open {
  const { name } = tag;
  const style = new Map(declarationsOf(attribute(tag, 'style') ?? ''));
  const { insert, ...carried } = without(readCarried(attribute(tag, 'data-delta')), SPELLED_MARKS);
  if (BLOCKS.includes(name)) {
    const align = style.get('text-align') ?? attribute(tag, 'align');
    return { name, attributes: { ...carried, ...given({ align: align !== 'left' && align }) } };
  }
  const link = name === 'a' && attribute(tag, 'href');
  const target = link && attribute(tag, 'target');
  const marks = given({ link, target, color: style.get('color'), background: style.get('background-color') });
  const attributes = { ...without(carried, LINE_KINDS), ...INLINE.get(name), ...marks };
  return { name, attributes, embed: isSafeEmbed(insert) ? { insert, text: '' } : undefined };
}

const merged = (elements: Open[]): Data =>
  Object.fromEntries(elements.flatMap(({ attributes }) => Object.entries(attributes)));

/** The kind of a line inside these elements. A line of a Delta has one kind only. */
function lineKind(names: string[]): Data {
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

/** What was carried refines a line's kind, as "checked" does a bullet, unless the line has been given another. */
function lineAttributes(open: Open[]): Data {
  const names = open.map(({ name }) => name);
  const kind = lineKind(names);
  const blocks = open.slice(Math.max(names.lastIndexOf('li'), 0)).filter(({ name }) => BLOCKS.includes(name));
  const outdated = [];
  if (kind.list !== 'bullet') outdated.push('list');
  if (kind.list) outdated.push('indent');
  if (!kind['code-block']) outdated.push('code-block');
  return { ...kind, ...without(merged(blocks), outdated) };
}

/** The ops of a Delta, from HTML. */
export function fromHtml(markup: string): Op[] {
  const ops: Op[] = [];
  const open: Open[] = [];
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
    const embed = open.findLast((element) => element.embed)?.embed;
    if (embed && typeof insert === 'string') embed.text += insert;
    else push(insert, merged(open.filter(({ name }) => !BLOCKS.includes(name))));
    isLineOpen = true;
  }

  function endLine(): void {
    push('\n', lineAttributes(open));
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

  function readImage(tag: Tag): void {
    const image = attribute(tag, 'src');
    if (image) write({ image });
  }

  /** Text that is typed beside an embedded thing may land in its element. */
  function writeEmbed({ insert, text }: NonNullable<Open['embed']>): void {
    const label = labelOf(insert);
    const start = text.indexOf(label);
    const parts = start < 0 ? [text] : [text.slice(0, start), insert, text.slice(start + label.length)];
    for (const part of parts) write(part);
  }

  function closeFrom(index: number): void {
    while (index >= 0 && open.length > index) {
      const { embed } = open.pop()!;
      if (embed) writeEmbed(embed);
    }
  }

  function readTag(tag: Tag): void {
    const { name, isEnd } = tag;
    if (isLineOpen && BLOCKS.includes(name)) endLine();
    const endsItsLike = (name === 'p' || name === 'li') && open.at(-1)?.name === name;
    if (isEnd || endsItsLike) closeFrom(open.findLastIndex((element) => element.name === name));
    if (!isEnd && !VOID_ELEMENTS.includes(name) && open.length < DEEPEST) open.push(readElement(tag));
  }

  for (const token of tokensOf(markup)) {
    if (typeof token === 'string') readText(decodeReferences(token.replaceAll('&nbsp;', ' ')));
    else if (token.name === 'br') endLine();
    else if (token.name === 'img') readImage(token);
    else readTag(token);
  }
  closeFrom(open.findIndex((element) => element.embed));
  if (isLineOpen) endLine();
  return ops;
}
