/** What untrusted HTML may hold, in a browser and on a server. */
import { declarationsOf } from '../definition/html-tokens.js';

/** Text, links, images and tables: nothing that runs, embeds a page or takes input. */
// prettier-ignore
export const SAFE_TAGS = [
  'a', 'abbr', 'address', 'article', 'aside', 'b', 'bdi', 'bdo', 'blockquote', 'br', 'caption', 'cite', 'code',
  'col', 'colgroup', 'dd', 'del', 'details', 'dfn', 'div', 'dl', 'dt', 'em', 'figcaption', 'figure', 'h1', 'h2',
  'h3', 'h4', 'h5', 'h6', 'hr', 'i', 'img', 'ins', 'kbd', 'li', 'mark', 'ol', 'p', 'pre', 'q', 's', 'samp',
  'section', 'small', 'span', 'strike', 'strong', 'sub', 'summary', 'sup', 'table', 'tbody', 'td', 'tfoot', 'th',
  'thead', 'time', 'tr', 'u', 'ul', 'var', 'wbr',
];

/** Each sanitiser also checks the address in an `href` or a `src`. */
// prettier-ignore
export const SAFE_ATTRIBUTES = [
  'href', 'src', 'alt', 'title', 'width', 'height', 'colspan', 'rowspan', 'scope', 'span', 'start', 'reversed',
  'align', 'open', 'datetime', 'lang', 'dir',
];

/** A `class` attribute without the form's own classes, by which it finds its parts. */
export const withoutOwnClasses = (classes: string): string =>
  classes
    .split(/\s+/)
    .filter((name) => !name.startsWith('df-'))
    .join(' ');

/** What a rich text answer may hold besides: the tags that older editors write. */
export const ANSWER_TAGS = ['big', 'center', 'font', 'footer', 'header', 'rp', 'rt', 'ruby', 'tt'];

/**
 * The further attributes of an answer. Its `data-*` are named one by one, as a page's libraries take orders from
 * others. `data-delta` holds what a Quill Delta says and HTML can't.
 */
// prettier-ignore
export const ANSWER_ATTRIBUTES = [
  'style', 'class', 'id', 'target', 'rel', 'type', 'value', 'color', 'bgcolor', 'face', 'size', 'valign', 'border',
  'cellpadding', 'cellspacing', 'headers', 'abbr', 'hreflang', 'loading', 'spellcheck', 'translate', 'aria-label',
  'data-delta', 'data-list', 'data-checked', 'data-language', 'data-id', 'data-label', 'data-value', 'data-type',
  'data-mention', 'data-row', 'data-color',
];

/** The properties, with those that start with them, which give text its look and can't lay it over the page. */
// prettier-ignore
const SAFE_PROPERTIES = [
  'color', 'background', 'font', 'text-align', 'text-decoration', 'text-indent', 'text-transform', 'line-height',
  'letter-spacing', 'word-spacing', 'white-space', 'vertical-align', 'direction', 'list-style', 'margin', 'padding',
  'border', 'width', 'height', 'min-width', 'max-width', 'min-height', 'max-height', 'aspect-ratio', 'float', 'clear',
  'display', 'table-layout', 'caption-side',
];
const COLOR_FUNCTION = /\b(?:rgba?|hsla?|hwb|(?:ok)?lab|(?:ok)?lch)\([\w\s.,%/-]*\)/gi;
/** Words, numbers and quoted names: no escape, no comment and no function, such as `url()`. */
const PLAIN_VALUE = /^[\p{L}\p{N}\s#%.,'"!/_+-]*$/u;
const NEGATIVE_NUMBER = /-[\d.]/;
const LONGEST_DECLARATION = 1000;

function isSafeDeclaration(declaration: string): boolean {
  if (!declaration.trim()) return true;
  if (declaration.length > LONGEST_DECLARATION) return false;
  const [property, value] = declarationsOf(declaration)[0]!;
  if (property.startsWith('margin') && NEGATIVE_NUMBER.test(value)) return false;
  const isKnown = SAFE_PROPERTIES.some((safe) => property === safe || property.startsWith(`${safe}-`));
  return isKnown && /^[a-z-]+$/.test(property) && PLAIN_VALUE.test(value.replace(COLOR_FUNCTION, ''));
}

/** A `style` without the declarations that could fetch something or cover the page. The others keep their spelling. */
export const safeStyle = (style: string): string => style.split(';').filter(isSafeDeclaration).join(';');

/** What may stay of one of an answer's attributes, but for an address. A safe value comes back as it is. */
export function safeAnswerValue(name: string, value: string): string | undefined {
  if (name === 'style') return safeStyle(value) || undefined;
  if (name === 'class') return value.includes('df-') ? withoutOwnClasses(value) : value;
  if (name === 'id' && value.startsWith('df-')) return undefined;
  // It would hand the page that is opened a hold on this one.
  if (name === 'rel' && /\bopener\b/i.test(value)) return undefined;
  return SAFE_ATTRIBUTES.includes(name) || ANSWER_ATTRIBUTES.includes(name) ? value : undefined;
}
