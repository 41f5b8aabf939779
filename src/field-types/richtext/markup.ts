/** Cleans the HTML that goes into the rich text editor, and the HTML that comes out of it. */
import { sanitize } from '../../controls/html/sanitize.js';
import { safeAddress } from '../../definition/address.js';

/** The tag that stands for each style. */
const STYLES = {
  b: /font-weight:\s*(bold|[6-9]00)/i,
  i: /font-style:\s*italic/i,
  u: /text-decoration[\w-]*:\s*underline/i,
  s: /line-through/i,
};
const NOT_BOLD = /font-weight:\s*normal/i;
/** Squire keeps these in empty elements, to give the caret a place. */
const ZERO_WIDTH_SPACE = '\u200b';
/** Browsers type a space at a line's end as one that does not break. */
const SPACE_AT_LINE_END = /(?<!>)&nbsp;(?=<\/(p|div|li|h\d)>)/g;

const unwrap = (element: Element): void => element.replaceWith(...element.childNodes);

/** Word processors say bold and italic in the styles of a `<span>`, which become tags here. */
function replaceWithTags(span: Element, style: string): void {
  for (const [tag, pattern] of Object.entries(STYLES)) {
    if (!pattern.test(style)) continue;
    const wrapper = document.createElement(tag);
    wrapper.append(...span.childNodes);
    span.append(wrapper);
  }
  unwrap(span);
}

/** Loaded or pasted HTML as safe nodes with no styles. */
export function toEditorNodes(markup: string): DocumentFragment {
  const fragment = sanitize(markup, { attributes: ['data-style'] });
  for (const image of fragment.querySelectorAll('img:not([src])')) image.remove();
  for (const element of fragment.querySelectorAll('[data-style]')) {
    const style = element.getAttribute('data-style')!;
    element.removeAttribute('data-style');
    if (element.localName === 'span') replaceWithTags(element, style);
    // Google Docs wraps all that is copied in a <b> that is not bold.
    else if (element.localName === 'b' && NOT_BOLD.test(style)) unwrap(element);
  }
  return fragment;
}

const isEmptyMark = (element: Element): boolean =>
  element.matches('b,i,u,s,code,span,a') &&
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
export function tidyMarkup(root: HTMLElement): string {
  // In a document of its own, the copy loads no images.
  const copy = document.implementation.createHTMLDocument().importNode(root, true);
  // Inner elements first, as removing one may leave its parent empty.
  for (const element of [...copy.querySelectorAll('*')].reverse()) {
    element.removeAttribute('style');
    if (!safeAddress(element.getAttribute('href'))) element.removeAttribute('href');
    if (isEmptyMark(element) || isLastBreak(element)) element.remove();
  }
  // Squire puts an indented list beside its item, which HTML does not allow.
  for (const list of copy.querySelectorAll('li ~ :is(ul,ol)')) list.previousElementSibling!.append(list);
  while (copy.lastElementChild && isBlank(copy.lastElementChild)) copy.lastElementChild.remove();
  return copy.innerHTML.replaceAll(ZERO_WIDTH_SPACE, '').replace(SPACE_AT_LINE_END, ' ');
}
