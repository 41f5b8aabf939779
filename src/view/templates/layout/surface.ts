/** What the templates of this folder are told about the place where they are drawn: a live form, or a server's page. */
import { nothing } from 'lit-html';
import type { Field } from '../../../definition/types.js';
import type { Locale } from '../../../i18n/locale.js';
import type { FieldState } from '../../../model/field-state.js';

/** Draws the pieces that a live form and a server make differently. */
export interface Surface {
  readonly locale: Locale;
  /** Whether answers are shown as text. */
  readonly isViewed: boolean;
  /** Whether the HTML must work with no script. */
  readonly isServed: boolean;
  /** Lays fields out in so many columns, or else in the form's own. */
  drawFields(fields: readonly FieldState[], columns?: number | string): unknown;
  /** One field across the whole width: a page, or what a row holds. */
  drawAlone(field: FieldState): unknown;
  drawMessages(field: FieldState): unknown;
  drawIcon(name?: string): unknown;
  /** The button that shows a field's tooltip, if there is one and it can work. */
  drawTooltip(spec: Field): unknown;
}

/** What a press on a button does. In a live form it calls a listener, and in a server's page it posts a command. */
export interface ButtonEffect {
  type: 'button' | 'submit';
  onClick?(event: Event): void;
  /** The entry that the button adds to the post. */
  name?: string;
  value?: string;
  /** Whether the button takes the focus as the page loads. */
  autofocus?: boolean;
}

/**
 * The value of an attribute such as `data--need`, which the stylesheet of served pages turns into `--_need`.
 * An element gets no such attribute, and sets the CSS property by script. A page's policy may forbid `style`.
 */
export const servedSize = (surface: Surface, size: string | number | undefined): unknown =>
  surface.isServed && size ? size : nothing;

/** Whether to offer the buttons that change a field's answers. A disabled field offers them, disabled. */
export const isEdited = (surface: Surface, field: FieldState): boolean => !surface.isViewed && !field.readonly;
