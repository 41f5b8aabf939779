/** Draws HTML or Markdown that comes from metadata or from an answer. */
import { guard } from 'lit/directives/guard.js';
import { ANSWER_TAGS, safeStyle } from '../../view/safe-html.js';
import { sanitize, type Allowance } from './sanitize.js';

/** HTML from the metadata may use the page's classes, as a field may. An answer may not. */
export const WITH_CLASSES: Allowance = { attributes: ['class'] };

/** Rich text keeps its colours, fonts and alignment. */
export const WITH_STYLES: Allowance = {
  tags: ANSWER_TAGS,
  attributes: ['data-style', 'color', 'bgcolor', 'face', 'size', 'type', 'value', 'valign'],
};

/** A page's policy that forbids the attribute `style` still allows the property. */
function applyStyles(fragment: DocumentFragment): void {
  for (const element of fragment.querySelectorAll<HTMLElement>('[data-style]')) {
    element.style.cssText = safeStyle(element.dataset.style!);
    delete element.dataset.style;
  }
}

/** Following a link in the same tab would lose the answers. */
function openLinksInNewTab(fragment: DocumentFragment): void {
  for (const link of fragment.querySelectorAll<HTMLAnchorElement>('a[href]:not([href^="#"])')) {
    if (link.protocol !== 'http:' && link.protocol !== 'https:') continue;
    link.target = '_blank';
    link.rel = 'noopener';
  }
}

/** Draws untrusted text as sanitised HTML, again only when it changes. Put it inside a `.df-prose` of prose.css. */
export function drawProse(text: string, toHtml?: (text: string) => string, allowance?: Allowance): unknown {
  return guard([text], () => {
    const fragment = sanitize(toHtml ? toHtml(text) : text, allowance);
    applyStyles(fragment);
    openLinksInNewTab(fragment);
    return fragment;
  });
}
