import type { Layout } from '../../definition/types.js';
import type { Locale, Params } from '../../i18n/locale.js';
import type { FieldState } from '../../model/field-state.js';
import { Names, OWN } from '../../view/page/names.js';
import { h, served, type Attributes, type Content, type Markup } from './markup.js';

/** What the parts of one drawing of a form share. */
export class Page {
  readonly names = new Names();
  readonly #ids = new Map<FieldState, string>();
  /** The field that takes the focus, after a button has added or moved a row. */
  focus?: FieldState;
  /** Whether there is a button that Enter must not press. */
  hasCommands = false;
  /** The form's last buttons, unless steps have taken them to stand beside their own. */
  footer: Content;
  toHtml?: (markdown: string) => string;

  constructor(
    readonly prefix: string,
    readonly locale: Locale,
    readonly layout: Layout,
    readonly drawFields: (page: Page, fields: readonly FieldState[], columns?: number | string) => Markup,
  ) {}

  id(field: FieldState): string {
    return this.#ids.get(field) ?? this.#ids.set(field, `${this.prefix}-${this.#ids.size + 1}`).get(field)!;
  }

  t(key: string, params?: Params): string {
    return this.locale.text(key, params);
  }

  fields(fields: readonly FieldState[], columns?: number | string): Markup {
    return this.drawFields(this, fields, columns);
  }

  /** A button that posts the page, which comes back with `command` done. */
  button(command: string, attributes: Attributes, ...content: Content[]): Markup {
    this.hasCommands = true;
    return h('button', { type: 'submit', name: OWN.command, value: command, ...attributes }, content);
  }

  /** The element around a field. */
  wrap(
    tag: string,
    { spec: { span, hideOn, class: extra } }: FieldState,
    own: string,
    attributes: Attributes,
    ...content: Content[]
  ): Markup {
    return served(
      tag,
      {
        class: `${own} ${extra ?? ''}`.trim(),
        'data-hide': hideOn?.join(' '),
        'data--span': span && Math.max(Math.round(span), 1),
        ...attributes,
      },
      content,
    );
  }
}

export const hiddenInput = (name: string, value: string | number = ''): Markup =>
  h('input', { type: 'hidden', name, value });

export const star = ({ required }: { required?: boolean }): Content =>
  required && h('span', { class: 'df-required', 'aria-hidden': 'true' }, '*');

/** `xs-1 sm-2`, or one value for all, as attributes that the stylesheet turns into `--_name-xs` and so on. A policy may forbid `style`. */
export function tiers(
  name: string,
  written: string | number | undefined,
  toCss: (count: number) => string = String,
): Attributes {
  const text = String(written ?? '');
  let value = /\b(xs|sm|md|lg)-\d/.test(text) ? '' : text;
  return Object.fromEntries(
    ['xs', 'sm', 'md', 'lg'].map((tier) => {
      const count = new RegExp(`${tier}-(\\d+)`).exec(text)?.[1];
      if (count) value = toCss(+count);
      return [`data--${name}-${tier}`, value || undefined];
    }),
  );
}
