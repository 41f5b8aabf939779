/** Lets the templates that a server shares draw into a live form. */
import { messagesOf } from '../controls/messages.js';
import type { Services } from '../controls/services.js';
import { drawTooltip } from '../controls/tooltip/draw.js';
import type { Field } from '../definition/types.js';
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';
import { icon } from '../view/templates/basics.js';
import type { ButtonEffect, Surface } from '../view/templates/layout/surface.js';
import { drawFields } from './fields.js';

/** The same array for a field each time, as a new one would have `<df-fields>` place it again. */
const runsOfOne = new WeakMap<FieldState, FieldState[]>();

/** Draws with a form's services. Its getters read signals, so an element follows those that its templates use. */
export class LiveSurface implements Surface {
  readonly isServed = false;
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
  }

  get locale(): Locale {
    return this.#services.locale.value;
  }

  get isViewed(): boolean {
    return this.#services.viewing.value;
  }

  drawFields(fields: readonly FieldState[], columns?: number | string): unknown {
    return drawFields(this.#services, fields, columns);
  }

  drawAlone(field: FieldState): unknown {
    if (!runsOfOne.has(field)) runsOfOne.set(field, [field]);
    return this.drawFields(runsOfOne.get(field)!, 1);
  }

  drawMessages(field: FieldState): unknown {
    return messagesOf(field, this.locale);
  }

  drawIcon(name?: string): unknown {
    return icon(name);
  }

  drawTooltip(spec: Field): unknown {
    return drawTooltip(this.#services, spec);
  }
}

/** The effect of a button that calls a listener, and submits nothing. */
export const calls = (onClick: () => void): ButtonEffect => ({ type: 'button', onClick });
