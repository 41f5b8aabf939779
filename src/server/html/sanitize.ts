import { safeAddress } from '../../definition/address.js';
import { SAFE_ATTRIBUTES, SAFE_TAGS } from '../../view/safe-html.js';
import { isVoid, Markup, openingTag, type Attributes } from './markup.js';

/** Elements whose content is no text for people. */
const DROPPED = /^(script|style|template|noscript|iframe|object|svg|math|title|textarea|select|noembed|noframes|xmp)$/;
const TOKEN = /<!--[^]*?(?:-->|$)|<[!?][^>]*>?|<(\/?)([a-z][^\s/<>]*)(?=[\s/>])((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>/gi;
const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };
const DEEPEST = 100;

/** Character references mean the same in any text, so they stay. */
const textOf = (source: string): string => source.replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function attributesOf(tag: string, source: string, keepsClasses: boolean): Attributes {
  const kept: Attributes = tag === 'img' ? { alt: '' } : {};
  for (const [, written, ...spellings] of source.matchAll(ATTRIBUTE)) {
    const name = written!.toLowerCase();
    // Any other reference is written back as its own characters, so the address that is checked is the one that a browser reads.
    const value = (spellings.find((text) => text !== undefined) ?? '').replace(
      /&(amp|lt|gt|quot|#39);/g,
      (_, entity: string) => NAMED[entity]!,
    );
    if (name === 'href') kept.href = tag === 'a' && safeAddress(value);
    else if (name === 'src') kept.src = tag === 'img' && safeAddress(value, 'image');
    else if (name === 'class' && keepsClasses)
      kept.class = value
        .split(/\s+/)
        .filter((word) => !word.startsWith('df-'))
        .join(' ');
    else if (SAFE_ATTRIBUTES.includes(name)) kept[name] = value;
  }
  return kept.href && !/^\s*(#|mailto:|tel:)/i.test(`${kept.href}`)
    ? { ...kept, target: '_blank', rel: 'noopener' }
    : kept;
}

/**
 * Untrusted HTML, written anew from the tags and attributes that are allowed. Nothing of the source is copied but as text,
 * so its safety does not rest on parsing as a browser would.
 */
export function sanitize(source: string, keepsClasses = false): Markup {
  const open: string[] = [];
  let html = '';
  let end = 0;
  let dropping: string | undefined;
  const closeFrom = (index: number): string =>
    open
      .splice(index)
      .reverse()
      .map((tag) => `</${tag}>`)
      .join('');
  for (const { 0: token, 1: slash, 2: name, 3: rest = '', index } of source.matchAll(TOKEN)) {
    const tag = name?.toLowerCase() ?? '';
    if (!dropping) html += textOf(source.slice(end, index));
    end = index + token.length;
    if (dropping) dropping = slash && tag === dropping ? undefined : dropping;
    else if (DROPPED.test(tag)) dropping = slash || rest.endsWith('/') ? undefined : tag;
    else if (slash) html += open.includes(tag) ? closeFrom(open.lastIndexOf(tag)) : '';
    else if (SAFE_TAGS.includes(tag) && open.length < DEEPEST) {
      // A browser ends an item at the next one, with all that is open inside it.
      const item = /^(li|dd|dt)$/.test(tag) ? open.findLastIndex((other) => /^(li|dd|dt|ul|ol|dl)$/.test(other)) : -1;
      if (/^(li|dd|dt)$/.test(open[item] ?? '')) html += closeFrom(item);
      html += openingTag(tag, attributesOf(tag, rest, keepsClasses));
      if (!isVoid(tag)) open.push(tag);
    }
  }
  return new Markup(html + (dropping ? '' : textOf(source.slice(end))) + closeFrom(0));
}
