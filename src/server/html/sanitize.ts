/** Makes untrusted HTML safe on a server, where there is no DOM to parse it with. */
import { safeAddress } from '../../definition/address.js';
import { SAFE_ATTRIBUTES, SAFE_TAGS, withoutOwnClasses } from '../../view/safe-html.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { isVoid, openingTag } from './markup.js';
import { Markup } from './stringify.js';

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
const ITEM_TAGS = ['li', 'dd', 'dt'];
const LIST_TAGS = ['ul', 'ol', 'dl'];
const DEEPEST = 100;

/** A comment, a declaration, or a tag with its slash, its name and its attributes. */
const TOKEN = /<!--[^]*?(?:-->|$)|<[!?][^>]*>?|<(\/?)([a-z][^\s/<>]*)(?=[\s/>])((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>/gi;
const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const REFERENCE = /&(amp|lt|gt|quot|#39);/g;
const CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };
/** Addresses that don't lead away from the page, and so lose no answers. */
const STAYS_ON_PAGE = /^\s*(#|mailto:|tel:)/i;

/** Character references mean the same in any text, so they stay. */
const escapeText = (source: string): string => source.replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Any other reference is later escaped as plain text, so the address that is checked is the one a browser reads. */
const decodeValue = (source: string): string => source.replace(REFERENCE, (_, name: string) => CHARACTERS[name]!);

function safeAttributes(tag: string, source: string, keepsClasses: boolean): Attributes {
  const kept: Attributes = tag === 'img' ? { alt: '' } : {};
  for (const [, written, doubleQuoted, singleQuoted, bare] of source.matchAll(ATTRIBUTE)) {
    const name = written!.toLowerCase();
    const value = decodeValue(doubleQuoted ?? singleQuoted ?? bare ?? '');
    if (name === 'href') kept.href = tag === 'a' && safeAddress(value);
    else if (name === 'src') kept.src = tag === 'img' && safeAddress(value, 'image');
    else if (name === 'class' && keepsClasses) kept.class = withoutOwnClasses(value);
    else if (SAFE_ATTRIBUTES.includes(name)) kept[name] = value;
  }
  const leadsAway = kept.href && !STAYS_ON_PAGE.test(String(kept.href));
  return leadsAway ? { ...kept, target: '_blank', rel: 'noopener' } : kept;
}

/** The elements that are open, so that each is closed, and nothing outside them is. Its methods return HTML. */
class OpenElements {
  readonly #tags: string[] = [];

  get depth(): number {
    return this.#tags.length;
  }

  open(tag: string, attributes: Attributes): string {
    const ended = ITEM_TAGS.includes(tag) ? this.#closeItem() : '';
    if (!isVoid(tag)) this.#tags.push(tag);
    return ended + openingTag(tag, attributes);
  }

  /** Closes the innermost element with this tag, if there is one, and all that is open inside it. */
  close(tag: string): string {
    const index = this.#tags.lastIndexOf(tag);
    return index < 0 ? '' : this.#closeFrom(index);
  }

  closeAll(): string {
    return this.#closeFrom(0);
  }

  /** A browser ends an item at the next one of the same list. */
  #closeItem(): string {
    const nearest = this.#tags.findLast((tag) => ITEM_TAGS.includes(tag) || LIST_TAGS.includes(tag));
    return nearest && ITEM_TAGS.includes(nearest) ? this.close(nearest) : '';
  }

  #closeFrom(index: number): string {
    const innermostFirst = this.#tags.splice(index).reverse();
    return innermostFirst.map((tag) => `</${tag}>`).join('');
  }
}

/**
 * Untrusted HTML, written anew from the tags and attributes that are allowed. Nothing of the source is copied but as
 * text, so its safety does not rest on parsing as a browser would.
 */
export function sanitize(source: string, keepsClasses = false): Markup {
  const elements = new OpenElements();
  let html = '';
  let textStart = 0;
  /** The tag of the dropped element that is being passed over. */
  let dropping: string | undefined;
  for (const match of source.matchAll(TOKEN)) {
    const [token, isEndTag, name = '', attributes = ''] = match;
    const tag = name.toLowerCase();
    if (!dropping) html += escapeText(source.slice(textStart, match.index));
    textStart = match.index + token.length;
    if (dropping) {
      if (isEndTag && tag === dropping) dropping = undefined;
    } else if (DROPPED_TAGS.has(tag)) {
      if (!isEndTag && !attributes.endsWith('/')) dropping = tag;
    } else if (isEndTag) {
      html += elements.close(tag);
    } else if (SAFE_TAGS.includes(tag) && elements.depth < DEEPEST) {
      html += elements.open(tag, safeAttributes(tag, attributes, keepsClasses));
    }
  }
  if (!dropping) html += escapeText(source.slice(textStart));
  return new Markup(html + elements.closeAll());
}
