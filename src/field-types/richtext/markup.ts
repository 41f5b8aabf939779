/** Cleans the HTML that goes into the rich text editor, and the HTML that comes out of it. */
import { sanitize, type Allowance } from '../../controls/html/sanitize.js';
import { safeAddress } from '../../definition/address.js';
import { ANSWER_ATTRIBUTES, ANSWER_TAGS } from '../../view/safe-html.js';
import type { KeptMarkup } from './kept.js';

/** The tag that stands for each style. */
const STYLES = {
  b: /font-weight:\s*(bold|[6-9]00)/i,
  i: /font-style:\s*italic/i,
  u: /text-decoration[\w-]*:\s*underline/i,
  s: /text-decoration[\w-]*:.*line-through/i,
};
const NOT_BOLD = /font-weight:\s*normal/i;
/** Squire keeps these in empty elements, to give the caret a place. */
const ZERO_WIDTH_SPACE = '\u200b';
/** Browsers type a space at a line's end as one that does not break. */
const SPACE_AT_LINE_END = /(?<!>)&nbsp;(?=<\/(p|div|li|h\d)>)/g;

/** All that an answer may hold. */
const WHOLE_ANSWER = { tags: ANSWER_TAGS, attributes: [...ANSWER_ATTRIBUTES, 'data-style'] };

const unwrap = (element: Element): void => element.replaceWith(...element.childNodes);

/** Word processors say bold and italic in the styles of a `<span>`, which become tags here. */
function moveStylesToTags(span: Element): void {
  const declarations = span.getAttribute('data-style')!.split(';');
  const found = Object.entries(STYLES).filter(([, pattern]) => declarations.some((text) => pattern.test(text)));
  for (const [tag] of found) {
    const wrapper = document.createElement(tag);
    wrapper.append(...span.childNodes);
    span.append(wrapper);
  }
  const others = declarations.filter((text) => !found.some(([, pattern]) => pattern.test(text)));
  span.setAttribute('data-style', others.join(';'));
}

function toNodes(markup: string, allowance: Allowance, prepare: (element: Element) => void): DocumentFragment {
  const fragment = sanitize(markup, allowance);
  for (const element of fragment.querySelectorAll('*')) {
    const style = element.getAttribute('data-style');
    if (style && element.localName === 'span') moveStylesToTags(element);
    // Google Docs wraps all that is copied in a <b> that is not bold.
    if (element.localName === 'b' && NOT_BOLD.test(style ?? '')) unwrap(element);
    else prepare(element);
    if (element.matches('img:not([src])')) element.remove();
    if (element.localName === 'span' && !element.hasAttributes()) unwrap(element);
  }
  return fragment;
}

/** A stored answer as safe nodes, from which `kept` can make it again. */
export const toLoadedNodes = (markup: string, kept: KeptMarkup): DocumentFragment =>
  toNodes(markup, WHOLE_ANSWER, (element) => kept.take(element));

/** Pasted HTML as safe nodes, without the colours and fonts of any page but this editor. */
export const toPastedNodes = (markup: string, kept: KeptMarkup): DocumentFragment =>
  toNodes(markup, { attributes: ['data-style', 'class', 'target', 'rel'] }, (element) => {
    element.removeAttribute('data-style');
    if (!kept.has(element.className)) element.removeAttribute('class');
  });

const isEmptyMark = (element: Element): boolean =>
  element.matches(':is(b,i,u,s,code,span,a,mark,font):not([id])') &&
  !element.firstElementChild &&
  !element.textContent.replaceAll(ZERO_WIDTH_SPACE, '');

/** A line's last break is there for the caret alone. */
const isLastBreak = (element: Element): boolean =>
  element.matches(':is(p,div,li,h1,h2,h3,h4,h5,h6) > br') &&
  !element.nextSibling &&
  !!element.previousSibling?.textContent;

const SEEN_WITHOUT_TEXT = 'img,hr,table';

const isBlank = (element: Element): boolean =>
  !element.textContent.trim() && !element.matches(SEEN_WITHOUT_TEXT) && !element.querySelector(SEEN_WITHOUT_TEXT);

/** The content of an editor as it is stored, without what only editing needs; empty text for none. */
export function tidyMarkup(root: HTMLElement, kept: KeptMarkup): string {
  // In a document of its own, the copy loads no images.
  const copy = document.implementation.createHTMLDocument().importNode(root, true);
  kept.restore(copy);
  // Inner elements first, as removing one may leave its parent empty.
  for (const element of [...copy.querySelectorAll('*')].reverse()) {
    element.removeAttribute('style');
    if (!safeAddress(element.getAttribute('href'))) element.removeAttribute('href');
    if (isEmptyMark(element) || isLastBreak(element)) element.remove();
  }
  // Squire puts an indented list beside its item, which HTML does not allow.
  for (const list of copy.querySelectorAll('li ~ :is(ul,ol)')) list.previousElementSibling!.append(list);
  while (copy.lastElementChild && isBlank(copy.lastElementChild)) copy.lastElementChild.remove();
  return kept.serialize(copy).replaceAll(ZERO_WIDTH_SPACE, '').replace(SPACE_AT_LINE_END, ' ');
}
