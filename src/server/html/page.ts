/** One drawing of a form on a server: what its parts share, and how the element's templates draw into it. */
import { html, nothing, type TemplateResult } from 'lit-html';
import type { Layout } from '../../definition/types.js';
import type { Locale, Params } from '../../i18n/locale.js';
import type { FieldState } from '../../model/field-state.js';
import { Names, OWN } from '../../view/page/names.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { drawMessages } from '../../view/templates/basics.js';
import type { PartView } from '../../view/templates/layout/frame.js';
import type { ButtonEffect, Surface } from '../../view/templates/layout/surface.js';
import { readTiers, type Tiered } from '../../view/tiers.js';
import { drawElement, icon } from './markup.js';
import type { Markup } from './stringify.js';

/** Lays fields out. A page is handed this function, as the modules that draw fields import the page. */
export type DrawFields = (page: ServedPage, fields: readonly FieldState[], columns?: number | string) => unknown;

/** Gives out the ids and the names of one drawing, and notes what its parts must know of each other. */
export class ServedPage implements Surface {
  readonly isServed = true;
  readonly isViewed = false;
  /** The names that the page posts its answers under. */
  readonly names = new Names();
  /** The field that takes the focus as the page loads, such as one of a row that has just been added. */
  focus?: FieldState;
  /** Whether there is a button that Enter must not press. */
  hasCommands = false;
  /** The form's last buttons, unless steps have taken them to stand beside their own. */
  footer?: TemplateResult;
  /** Turns Markdown into HTML. It is loaded for the forms that have some. */
  toHtml?: (markdown: string) => string;
  readonly #ids = new Map<FieldState, string>();
  readonly #drawFields: DrawFields;

  constructor(
    /** The start of every id. */
    readonly prefix: string,
    readonly locale: Locale,
    readonly layout: Layout,
    drawFields: DrawFields,
  ) {
    this.#drawFields = drawFields;
  }

  /** The id of a field's input, or of its frame. */
  id(field: FieldState): string {
    if (!this.#ids.has(field)) this.#ids.set(field, `${this.prefix}-${this.#ids.size + 1}`);
    return this.#ids.get(field)!;
  }

  /** A message of the catalogue, in the page's language. */
  t(key: string, params?: Params): string {
    return this.locale.text(key, params);
  }

  drawFields(fields: readonly FieldState[], columns?: number | string): unknown {
    return this.#drawFields(this, fields, columns);
  }

  drawAlone(field: FieldState): unknown {
    return this.drawFields([field], 1);
  }

  drawMessages(field: FieldState): unknown {
    return drawMessages(field, this.locale);
  }

  drawIcon(name?: string): unknown {
    return icon(name);
  }

  /** A tooltip needs a script. */
  drawTooltip(): unknown {
    return nothing;
  }

  /** What the shared templates need to draw a field that holds others. */
  viewOf(field: FieldState): PartView {
    return { surface: this, field, id: this.id(field) };
  }

  /** The effect of a button that posts the page, which comes back with a command such as `add:lines` done. */
  posts(command: string): ButtonEffect {
    this.hasCommands = true;
    return { type: 'submit', name: OWN.command, value: command };
  }

  /**
   * The element around a field. It is `<served-tag>`, as the bundle would upgrade a `<df-tag>`; the stylesheet gives
   * both the same rules. The field's classes follow `ownClasses`.
   */
  wrap(tag: string, field: FieldState, ownClasses: string, attributes: Attributes, content: unknown): Markup {
    const { span, hideOn, class: fieldClasses = '' } = field.spec;
    const common = {
      class: `${ownClasses} ${fieldClasses}`.trim(),
      'data-hide': hideOn?.join(' '),
      'data--span': span && Math.max(Math.round(span), 1),
    };
    return drawElement(`served-${tag}`, { ...common, ...attributes }, content);
  }
}

/** An entry of the post that nobody sees. */
export const hiddenInput = (name: string, value: string | number = ''): TemplateResult =>
  html`<input type="hidden" name=${name} value=${value}>`;

/**
 * A setting such as `xs-1 sm-2` as attributes, which the stylesheet turns into `--_name-xs` and so on.
 * A page's policy may forbid `style`.
 */
export function tiers(name: string, written: Tiered, toCss?: (count: number) => string): Attributes {
  return Object.fromEntries(
    readTiers(written, toCss).map(([tier, css]) => [`data--${name}-${tier}`, css || undefined]),
  );
}
