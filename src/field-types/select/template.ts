/** The box of a native select, in the element and on a server. */
import { html, type TemplateResult } from 'lit-html';
import type { Field } from '../../definition/types.js';
import { words } from '../../i18n/en/form.js';
import type { Locale } from '../../i18n/locale.js';
import type { Listener } from '../../view/templates/box.js';

/** Its options are put in afterwards. A select can't be read-only, so such a field is drawn as a plain box instead. */
export const drawSelect = (icon: unknown, onChange?: Listener): TemplateResult =>
  html`<div class="df-box df-select">${icon}<select class="df-control" @change=${onChange}></select></div>`;

/** The words of the first option, which stands for no answer. */
export const promptOf = ({ placeholder }: Field, locale: Locale): string => placeholder ?? locale.text(words.choose);
