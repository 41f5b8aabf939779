import { guard } from 'lit/directives/guard.js';
import { sanitize, type Allowance } from './sanitize.js';

/** HTML from the metadata may use the page's classes, as a field may. An answer may not. */
export const WITH_CLASSES: Allowance = { attributes: ['class'] };

/** Draws untrusted text as sanitised HTML, again only when it changes. Put it inside a `.df-prose` of prose.css. */
export const drawProse = (text: string, toHtml = (same: string): string => same, allowance?: Allowance): unknown =>
  guard([text], () => {
    const fragment = sanitize(toHtml(text), allowance);
    // Following a link in the same tab would lose the answers.
    for (const link of fragment.querySelectorAll<HTMLAnchorElement>('a[href]:not([href^="#"])')) {
      if (/^https?:$/.test(link.protocol)) Object.assign(link, { target: '_blank', rel: 'noopener' });
    }
    return fragment;
  });
