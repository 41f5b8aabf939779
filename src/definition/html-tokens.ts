/** Splits HTML into text and tags as a browser would, without a DOM and in linear time. */

/** An attribute of a tag. */
export interface Attribute {
  /** In lower case. */
  name: string;
  /** Without its quotes, and with its character references still in it. */
  value: string;
  /** As it is written, with the space before it. */
  source: string;
}

/** A start tag or an end tag. It is written as `head`, the `source` of each attribute, and `tail`. */
export interface Tag {
  /** In lower case. */
  name: string;
  isEnd: boolean;
  head: string;
  attributes: Attribute[];
  tail: string;
}

const COMMENT_OR_TAG = /<!--(?:-?>|[^]*?(?:--!?>|$))|<[!?][^>]*>?|<(\/?)([a-z][^\t\n\f\r />]*)/gi;
const ATTRIBUTE_NAME = /[\t\n\f\r /]*([^\t\n\f\r />][^\t\n\f\r />=]*)/y;
const ATTRIBUTE_VALUE = /[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"?|'([^']*)'?|([^\t\n\f\r >]*))/y;
const TAIL = /[\t\n\f\r /]*>/y;

const REFERENCE = /&(?:(amp|lt|gt|quot|apos|nbsp)|#(\d{1,7})|#x([\da-f]{1,6}));/gi;
const CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };
const LAST_CODE_POINT = 0x10ffff;

/** Reads the numeric character references, and the named ones that browsers write. Others stay as they are. */
export const decodeReferences = (source: string): string =>
  source.replace(REFERENCE, (whole, name?: string, decimal?: string, hex?: string) => {
    if (name) return CHARACTERS[name] ?? whole;
    const code = Number(decimal ?? `0x${hex}`);
    return code && code <= LAST_CODE_POINT ? String.fromCodePoint(code) : '\ufffd';
  });

function matchAt(pattern: RegExp, source: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(source);
}

/** Reads on from a tag's name. Nothing comes of a tag that never ends. */
function readRestOfTag(source: string, start: number): { attributes: Attribute[]; tail: string; end: number } | null {
  const attributes: Attribute[] = [];
  let index = start;
  while (true) {
    const tail = matchAt(TAIL, source, index)?.[0];
    if (tail) return { attributes, tail, end: index + tail.length };
    const name = matchAt(ATTRIBUTE_NAME, source, index);
    if (!name) return null;
    const value = matchAt(ATTRIBUTE_VALUE, source, index + name[0].length);
    const written = name[0] + (value?.[0] ?? '');
    attributes.push({
      name: name[1]!.toLowerCase(),
      value: value?.[1] ?? value?.[2] ?? value?.[3] ?? '',
      source: written,
    });
    index += written.length;
  }
}

/** The tags, and the text between them as it is written. Comments are left out, and a tag that never ends is text. */
export function* tokensOf(source: string): Generator<Tag | string> {
  let index = 0;
  while (true) {
    const match = matchAt(COMMENT_OR_TAG, source, index);
    if (!match) break;
    const [head, slash, name] = match;
    const afterHead = match.index + head.length;
    const rest = name ? readRestOfTag(source, afterHead) : undefined;
    if (rest === null) break;
    if (match.index > index) yield source.slice(index, match.index);
    if (rest) yield { name: name!.toLowerCase(), isEnd: !!slash, head, attributes: rest.attributes, tail: rest.tail };
    index = rest?.end ?? afterHead;
  }
  if (index < source.length) yield source.slice(index);
}

/** The property and the value of each declaration in a `style`. */
export const declarationsOf = (style: string): [property: string, value: string][] =>
  style.split(';').map((declaration) => {
    const [property = '', ...rest] = declaration.split(':');
    return [property.trim().toLowerCase(), rest.join(':').trim()];
  });
