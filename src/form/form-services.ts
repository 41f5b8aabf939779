/** What one `<dynamic-form>` provides to the elements inside it, and to its own parts. */
import { ContextProvider } from '@lit/context';
import { signal, type ReadonlySignal } from '@preact/signals-core';
import { holdsFocus } from '../controls/dom.js';
import { servicesContext, type DrawnField, type Services } from '../controls/services.js';
import { redraw } from '../controls/signal-element.js';
import type { Layout } from '../definition/types.js';
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';
import { fire } from './events.js';
import type { FormElement } from './form-element.js';
import { Language } from './language.js';
import { Painter } from './painter.js';
import { Press } from './press.js';
import { Work } from './work.js';

/** The `Services` of a real form. The designer's canvas and a review of answers have their own. */
export class FormServices implements Services {
  readonly #work = new Work();
  readonly waitFor = this.#work.add;
  /** Resolves when nothing is left to load or draw. */
  readonly settled = this.#work.settled;
  readonly paint = new Painter(this.waitFor).paint;
  readonly layout = signal<Layout>({});
  readonly viewing = signal(false);
  readonly resets = signal(0);
  readonly elements = new WeakMap<FieldState, DrawnField>();
  /** The text of the form's live region. */
  readonly announcement = signal('');
  /** The fields whose errors refused the last submit. `undefined` stands for the form itself. */
  readonly refused = signal<ReadonlySet<FieldState | undefined>>(new Set());
  readonly form: FormElement;
  readonly internals: ElementInternals;
  readonly locale: ReadonlySignal<Locale>;
  readonly press: Press;
  readonly afterPress: Services['afterPress'];

  constructor(form: FormElement) {
    this.form = form;
    this.internals = form.attachInternals();
    this.locale = new Language(form, this.waitFor).locale;
    this.press = new Press(form);
    this.afterPress = this.press.after;
    new ContextProvider(form, { context: servicesContext, initialValue: this });
  }

  act(name: string): void {
    fire(this.form, 'action', { name, value: this.form.value });
  }

  reset(): void {
    this.form.reset();
  }

  announce(text: string): void {
    // The same words twice would be no change, and not be said.
    this.announcement.value = text === this.announcement.peek() ? `${text}\u00a0` : text;
  }

  async focusField(field: FieldState): Promise<boolean> {
    // Leaves the render or the edit that asked for it.
    await null;
    redraw();
    if (!this.elements.get(field)?.isConnected) await this.settled();
    const element = this.elements.get(field);
    if (!element?.isConnected || !field.visible) return false;
    for (let outer = field.parent; outer; outer = outer.parent) this.elements.get(outer)?.reveal?.(element);
    redraw();
    element.focus({ preventScroll: true });
    // Brings the label into view too, and not the input alone.
    element.scrollIntoView({ block: element.offsetHeight > innerHeight ? 'start' : 'nearest' });
    return holdsFocus(element);
  }
}
