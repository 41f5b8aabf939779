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
const BLOCK = /^(p|div|h[1-6]|li|[ou]l|blockquote|pre|t[dhr]|d[dt]|hr)$/;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

const unescaped = (text: string): string =>
  text.replace(
    /&(?:(amp|lt|gt|quot|nbsp)|#(\d{1,5}));/g,
    (_, name?: string, code?: string) => ENTITIES[name!] ?? String.fromCharCode(Number(code)),
  );

const attribute = (tag: string, name: string): string | undefined =>
  [...tag.matchAll(/([\w-]+)="([^"]*)"/g)]
    .filter(([, found]) => found === name)
    .map(([, , value]) => unescaped(value!))[0];

/** The ops of a Delta, from HTML as a browser writes it: every tag closed, and every attribute in double quotes. */
export function fromHtml(markup: string): Op[] {
  const ops: Op[] = [];
  const open: { name: string; marks?: Data }[] = [];
  let isLineOpen = false;

  function push(insert: Op['insert'], attributes: Data): void {
    const last = ops.at(-1);
    if (typeof insert === 'string' && typeof last?.insert === 'string' && equal(last.attributes ?? {}, attributes))
      last.insert += insert;
    else ops.push(Object.keys(attributes).length ? { insert, attributes } : { insert });
  }

  function write(insert: Op['insert']): void {
    if (insert) push(insert, Object.assign({}, ...open.map(({ marks }) => marks)) as Data);
    isLineOpen ||= !!insert;
  }

  function endLine(): void {
    const names = open.map(({ name }) => name);
    const lists = names.filter((name) => /^[ou]l$/.test(name));
    const header = names.findLast((name) => /^h[1-6]$/.test(name));
    // A line of a Delta has one kind only.
    push(
      '\n',
      lists.length
        ? { list: lists.at(-1) === 'ol' ? 'ordered' : 'bullet', ...(lists.length > 1 && { indent: lists.length - 1 }) }
        : header
          ? { header: +header[1]! }
          : names.includes('pre')
            ? { 'code-block': true }
            : names.includes('blockquote')
              ? { blockquote: true }
              : {},
    );
    isLineOpen = false;
  }

  for (const [token, closes, name] of markup.matchAll(/<(\/?)([a-z][a-z\d]*)(?:"[^"]*"|[^"<>])*>|[^<]+|</g)) {
    if (!name) {
      const text = unescaped(token);
      const lines = open.some((tag) => tag.name === 'pre')
        ? text.split('\n')
        : [text.replaceAll('\n', isLineOpen ? ' ' : '')];
      lines.forEach((line, index) => (index && endLine(), write(line)));
    } else if (name === 'br') endLine();
    else if (name === 'img') write(attribute(token, 'src') ? { image: attribute(token, 'src')! } : '');
    else {
      if (isLineOpen && BLOCK.test(name)) endLine();
      const link = name === 'a' && attribute(token, 'href');
      if (closes) open.pop();
      else if (!/^(hr|wbr|col)$/.test(name)) open.push({ name, marks: link ? { link } : INLINE.get(name) });
    }
  }
  if (isLineOpen) endLine();
  return ops;
}
