/** Makes untrusted HTML safe on a server, where there is no DOM to parse it with. */
import { safeAddress } from '../../definition/address.js';
import { decodeReferences, tokensOf, type Attribute, type Tag } from '../../definition/html-tokens.js';
import { ANSWER_TAGS, SAFE_ATTRIBUTES, SAFE_TAGS, safeAnswerValue, withoutOwnClasses } from '../../view/safe-html.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { isVoid, openingTag } from './markup.js';
import { escape, Markup } from './stringify.js';

/** Elements whose content is no text for people, and goes with them. */
const DROPPED_TAGS = new Set([
  'script',
  'style',
  'template',
  'noscript',
  'iframe',
  'object',
  'svg',
  'math',
  'title',
  'textarea',
  'select',
  'noembed',
  'noframes',
  'xmp',
]);
const DEEPEST = 100;

const ITEMS = { ends: ['li', 'dd', 'dt'], within: ['ul', 'ol', 'dl'] };
const CELLS = { ends: ['td', 'th'], within: ['table'] };
const TABLE_PARTS = { ends: ['thead', 'tbody', 'tfoot', 'colgroup'], within: ['table'] };
/** The elements that need no end tag. The start of each ends an open one of its kind, in the same list or table. */
const IMPLIED_ENDS = new Map([
  ...[ITEMS, CELLS, TABLE_PARTS].flatMap((kind) => kind.ends.map((tag) => [tag, kind] as const)),
  ['tr', { ends: ['tr'], within: ['table'] }],
  ['p', { ends: ['p'], within: ['table'] }],
]);

/** Addresses that don't lead away from the page, and so lose no answers. */
const STAYS_ON_PAGE = /^\s*(#|mailto:|tel:)/i;
/** A reference that was not read could spell a scheme, as in `javascript&colon;`. */
const REFERENCE_IN_SCHEME = /^[^:/?#&]*&[#\w]/;
/** A `<` that starts a tag, or would if what follows it were dropped. */
const TAG_OPENER = /<(?=[a-z/!?<]|$)/gi;
/** An attribute that every parser reads alike, also in an element whose content is text to some of them. */
const WELL_FORMED = /^[\t\n\f\r ]+[\w-]+(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>=`]+))?$/;

/** How what is allowed gets written. */
interface Writer {
  tags: ReadonlySet<string>;
  text(source: string): string;
  start(tag: Tag): string;
  end(tag: Tag): string;
  /** The end of an element that the source has left open. */
  missingEnd(name: string): string;
}

/** The elements that are open, so that each is closed, and nothing outside them is. Its methods return HTML. */
class OpenElements {
  readonly #names: string[] = [];

  constructor(readonly writer: Writer) {}

  open(tag: Tag): string {
    const ended = this.#closeImplied(tag.name);
    if (this.#names.length >= DEEPEST) return ended;
    if (!isVoid(tag.name)) this.#names.push(tag.name);
    return ended + this.writer.start(tag);
  }

  /** Closes the innermost element with this tag, if there is one, and all that is open inside it. */
  close(tag: Tag): string {
    const index = this.#names.lastIndexOf(tag.name);
    if (index < 0) return '';
    const inner = this.closeFrom(index + 1);
    this.#names.pop();
    return inner + this.writer.end(tag);
  }

  closeFrom(index: number): string {
    const innermostFirst = this.#names.splice(index).reverse();
    return innermostFirst.map((name) => this.writer.missingEnd(name)).join('');
  }

  #closeImplied(name: string): string {
    const kind = IMPLIED_ENDS.get(name);
    if (!kind) return '';
    const index = this.#names.findLastIndex((open) => kind.ends.includes(open) || kind.within.includes(open));
    return kind.ends.includes(this.#names[index] ?? '') ? this.closeFrom(index) : '';
  }
}

function rewrite(source: string, writer: Writer): string {
  const elements = new OpenElements(writer);
  let html = '';
  /** The tag of the dropped element that is being passed over. */
  let dropping: string | undefined;
  for (const token of tokensOf(source)) {
    if (typeof token === 'string') {
      if (!dropping) html += writer.text(token);
    } else if (dropping) {
      if (token.isEnd && token.name === dropping) dropping = undefined;
    } else if (DROPPED_TAGS.has(token.name)) {
      if (!token.isEnd && !token.tail.endsWith('/>')) dropping = token.name;
    } else if (writer.tags.has(token.name)) {
      html += token.isEnd ? elements.close(token) : elements.open(token);
    }
  }
  return html + elements.closeFrom(0);
}

/** The value of an `href` or a `src`, if it is safe and the element has a use for it. */
function addressOn(tag: string, name: 'href' | 'src', address: string): string | undefined {
  if (tag !== (name === 'href' ? 'a' : 'img') || REFERENCE_IN_SCHEME.test(address)) return undefined;
  return safeAddress(address, name === 'href' ? 'link' : 'image');
}

function contentAttributes(tag: Tag, keepsClasses: boolean): Attributes {
  const kept: Attributes = tag.name === 'img' ? { alt: '' } : {};
  for (const { name, value: written } of tag.attributes) {
    const value = decodeReferences(written);
    if (name === 'href' || name === 'src') kept[name] = addressOn(tag.name, name, value);
    else if (name === 'class' && keepsClasses) kept.class = withoutOwnClasses(value);
    else if (SAFE_ATTRIBUTES.includes(name)) kept[name] = value;
  }
  const leadsAway = kept.href && !STAYS_ON_PAGE.test(String(kept.href));
  return leadsAway ? { ...kept, target: '_blank', rel: 'noopener' } : kept;
}

const CONTENT_TAGS = new Set(SAFE_TAGS);

/**
 * Untrusted HTML for one of our pages, written anew from the tags and attributes that are allowed. Nothing of the
 * source is copied but as text, so its safety does not rest on parsing as a browser would.
 */
export function sanitize(source: string, keepsClasses = false): Markup {
  const html = rewrite(source, {
    tags: CONTENT_TAGS,
    // Character references mean the same in any text, so they stay.
    text: (text) => text.replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
    start: (tag) => openingTag(tag.name, contentAttributes(tag, keepsClasses)),
    end: ({ name }) => `</${name}>`,
    missingEnd: (name) => `</${name}>`,
  });
  return new Markup(html);
}

/** An attribute keeps its spelling where that is both safe and plain. Otherwise it is written anew, or left out. */
function answerAttribute(tag: string, { name, value: written, source }: Attribute): string {
  const value = decodeReferences(written);
  const safe = name === 'href' || name === 'src' ? addressOn(tag, name, value) : safeAnswerValue(name, value);
  if (safe === undefined) return '';
  return safe === value && WELL_FORMED.test(source) ? source : ` ${name}="${escape(safe)}"`;
}

function answerStartTag({ name, head, attributes, tail }: Tag): string {
  const kept = attributes.map((attribute) => answerAttribute(name, attribute));
  // A slash would become part of an unquoted value that has come to stand before it.
  return head + kept.join('') + (kept.at(-1) === '' && tail.startsWith('/') ? ` ${tail}` : tail);
}

const ANSWER_WRITER: Writer = {
  tags: new Set([...SAFE_TAGS, ...ANSWER_TAGS]),
  text: (text) => text.replace(TAG_OPENER, '&lt;'),
  start: answerStartTag,
  end: ({ head, attributes, tail }) => head + (attributes.length ? '>' : tail),
  missingEnd: (name) => (IMPLIED_ENDS.has(name) ? '' : `</${name}>`),
};

/**
 * Rich text without scripts, handlers, embedded pages, inputs, comments, unsafe addresses and unsafe styles. It closes
 * what it opens, and nothing else. HTML that is safe already comes back unchanged.
 */
export const sanitizeHtml = (source: string): string => rewrite(source, ANSWER_WRITER);
