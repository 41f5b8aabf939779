/** Makes untrusted HTML safe in a browser, with DOMPurify. */
import createPurifier, { type Config } from 'dompurify';
import { safeAddress } from '../../definition/address.js';
import { SAFE_ATTRIBUTES, SAFE_TAGS, withoutOwnClasses } from '../../view/safe-html.js';

const STYLE_OR_SCRIPT_TAG = /<(\/?)(?:style|script)(?=[\s/>])/gi;
const OPENING_TAG = /<([a-z][^\s/>]*)((?:=\s*"[^"]*"|=\s*'[^']*'|[^>=]+|=)*)/gi;
const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|\S*))?/g;
const STYLE_OR_HANDLER = /^(style$|on)/i;

/** WebKit draws nothing that is nested some hundreds deep, so below this depth only the text is kept. */
const DEEPEST = 40;
const TOO_DEEP = `${'* > '.repeat(DEEPEST)}:has(*)`;

const renameAttribute = (attribute: string, name: string): string =>
  STYLE_OR_HANDLER.test(name) ? `data-${attribute}` : attribute;

function renameInTag(_tag: string, name: string, attributes: string): string {
  const harmless = name.toLowerCase() === 'base' ? 'meta' : name;
  return `<${harmless}${attributes.replace(ATTRIBUTE, renameAttribute)}`;
}

/**
 * Browsers report a style or a handler to the page's CSP as soon as they parse it, even in a document that is never
 * shown, so those are renamed first. This only keeps the reports away: safety rests on DOMPurify, which runs after it.
 */
const avoidCspReports = (markup: string): string =>
  markup.replace(STYLE_OR_SCRIPT_TAG, '<$1noembed').replace(OPENING_TAG, renameInTag);

// An instance of our own, so that our hooks and a host's don't meet.
const purifier = createPurifier(window);

purifier.addHook('uponSanitizeAttribute', (element, attribute) => {
  const { attrName: name, attrValue: value } = attribute;
  if (name === 'href') attribute.keepAttr = element.localName === 'a' && safeAddress(value) !== undefined;
  if (name === 'src') attribute.keepAttr = element.localName === 'img' && safeAddress(value, 'image') !== undefined;
  if (name === 'class') attribute.attrValue = withoutOwnClasses(value);
});

/** Allows more than text, links, images and tables. No such attribute may be an address. A `style` arrives as `data-style`. */
export interface Allowance {
  tags?: string[];
  attributes?: string[];
}

/** Untrusted HTML as nodes that hold no script, handler, form, style, id, name or unsafe address. */
export function sanitize(markup: string, { tags = [], attributes = [] }: Allowance = {}): DocumentFragment {
  const config = {
    ALLOWED_TAGS: [...SAFE_TAGS, ...tags],
    ALLOWED_ATTR: [...SAFE_ATTRIBUTES, ...attributes],
    ADD_URI_SAFE_ATTR: attributes,
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  } satisfies Config;
  const fragment = purifier.sanitize(avoidCspReports(markup), config) ?? new DocumentFragment();
  for (const element of fragment.querySelectorAll(TOO_DEEP)) {
    if (fragment.contains(element)) element.replaceChildren(element.textContent);
  }
  for (const image of fragment.querySelectorAll('img:not([alt])')) image.setAttribute('alt', '');
  return document.importNode(fragment, true);
}
