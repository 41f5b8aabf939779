/** The line under a box with a `counter`. */
import { html, nothing } from 'lit-html';
import type { Field } from '../../definition/types.js';
import { countWords } from '../../i18n/en/count.js';
import type { Locale } from '../../i18n/locale.js';
import type { Drawn } from './basics.js';

/** Says how far a text is from its field's `maxLength`, if that has one. */
export function drawCount(text: string, { maxLength, countBy }: Field, locale: Locale): Drawn {
  if (maxLength === undefined) return nothing;
  const length = countBy === 'codeUnit' ? text.length : [...text].length;
  const left = maxLength - length;
  const said = locale.text(left < 0 ? countWords.over : countWords.left, { count: Math.abs(left) });
  return html`<p class="df-hint df-count">${said}</p>`;
}
