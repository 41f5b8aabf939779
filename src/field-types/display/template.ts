/** The markup of a `display` field, in the element and on a server. */
import { html, type TemplateResult } from 'lit-html';

/** A dash stands for no value. It is not a live region, or it would be read out at every key that changes it. */
export const drawDisplay = (icon: unknown, text: string): TemplateResult =>
  html`<output class="df-control df-answer" tabindex="-1" aria-live="off">${icon}${text || '–'}</output>`;
