/** The bordered box that most answers are typed into. Its input gets its attributes and its text afterwards. */
import { html, type TemplateResult } from 'lit-html';

/** A listener in a template. Lit calls it with the element as `this`; a server has none. */
export type Listener = (event: Event) => void;

/** A box of one line. `start` and `end` stand in it before and after the text. */
export const drawBox = (start: unknown, end?: unknown, onInput?: Listener): TemplateResult =>
  html`<div class="df-box">${start}<input class="df-control" @input=${onInput} @change=${onInput}>${end}</div>`;

/** A box of several lines. */
export const drawAreaBox = (start: unknown, end?: unknown, onInput?: Listener): TemplateResult =>
  html`<div class="df-box">${start}<textarea
    class="df-control"
    @input=${onInput}
    @change=${onInput}
  ></textarea>${end}</div>`;
