/** Draws HTML or Markdown that comes from metadata or from an answer. */
import { guard } from 'lit/directives/guard.js';
import { sanitize, type Allowance } from './sanitize.js';

/** HTML from the metadata may use the page's classes, as a field may. An answer may not. */
export const WITH_CLASSES: Allowance = { attributes: ['class'] };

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
    openLinksInNewTab(fragment);
    return fragment;
  });
}
