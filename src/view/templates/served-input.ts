/** The contract of a type's `served.ts`: how a server draws that type's input, for a page that may run no script. */
import { html, nothing, type TemplateResult } from 'lit-html';
import type { Locale } from '../../i18n/locale.js';
import type { FieldState } from '../../model/field-state.js';
import type { Attributes } from './attributes.js';
import type { Drawn } from './basics.js';
import { drawBox } from './box.js';
import { drawEditor } from './editor.js';

/** What a server knows about the field that it draws. */
export interface ServedField {
  field: FieldState;
  locale: Locale;
  /** The id of the element that the label names. */
  id: string;
  /** The name that the answer is posted under. There is none where it can't be edited. */
  name?: string;
  /** Whether the page opens with the focus here. */
  hasFocus: boolean;
  /** The text that stands in its box. A secret has none. */
  text?: string;
  /** Holds the room of the field's icon. */
  icon: unknown;
  /** The label, for an input that `holdsLabel`. */
  label: unknown;
}

/** An input as a server draws it: the element's template, and what the element would set once that is drawn. */
export interface ServedInput {
  /** Its first `.df-control` gets the attributes that every control has and, if it is native, the name to post. */
  template: unknown;
  /** More attributes of that control. */
  attributes?: Attributes;
  /** What stands inside that control: the text of a `<textarea>`, or the options of a `<select>`. */
  content?: unknown;
  /** The attributes of each further `.df-control`, in order. */
  innerAttributes?: Attributes[];
  /** Set where the control is a group, which a `<label>` can't name. */
  isGroup?: boolean;
  /** Set where the template has placed the label itself. */
  holdsLabel?: boolean;
  /** A last hint, for people without a script. */
  hint?: string;
}

/** Draws the input of one field. */
export type Serve = (served: ServedField) => ServedInput;

/** The default export of a `served.ts`, by the name of each type. */
export type ServedInputs = Record<string, Serve>;

/** The usual input: a box of one line, with the field's icon and text. */
export const serveBox = ({ icon, text }: ServedField, attributes: Attributes): ServedInput => ({
  template: drawBox(icon),
  attributes: { ...attributes, value: text },
});

/** A hint that stands in for what a script would do, and is hidden where scripts run. */
export const unscriptedHint = (text?: string): Drawn =>
  text ? html`<p class="df-hint df-unscripted">${text}</p>` : nothing;

/** Boxes that are all unticked post nothing, as if the field had not been drawn. This posts an empty text for them. */
export const emptyAnswer = (name?: string): Drawn =>
  name ? html`<input type="hidden" name=${name} value="">` : nothing;

/** An editor whose bar only holds the room of the tools, as those need a script. */
export const drawIdleEditor = (content: unknown): TemplateResult =>
  drawEditor(content, html`<div class="df-toolbar"><span class="df-tool"></span></div>`, 'df-editor-bar df-scripted');
