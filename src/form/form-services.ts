import { signal, type ReadonlySignal } from '@preact/signals-core';
import { holdsFocus } from '../controls/dom.js';
import type { FieldElement } from '../controls/field-element.js';
import { servicesContext, type Draw, type Services } from '../controls/services.js';
import { redraw } from '../controls/signal-element.js';
import { equal } from '../definition/data.js';
import type { Layout } from '../definition/types.js';
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';
import type { DynamicForm } from './dynamic-form.js';
import { Language } from './language.js';
import type { Connectable } from './lifetime.js';
import { Painter } from './painter.js';
import { Press } from './press.js';
import { Work } from './work.js';
import { loadTags } from '../controls/loader.js';
import { ContextProvider } from '@lit/context';

/** The services of one form to the elements inside it. */
export class FormServices implements Services, Connectable {
  readonly locale: ReadonlySignal<Locale>;
  readonly layout = signal<Layout>({});
  readonly viewing = signal(false);
  readonly resets = signal(0);
  readonly announcement = signal('');
  readonly elements = new WeakMap<FieldState, FieldElement>();
  readonly press: Press;
  readonly internals: ElementInternals;
  readonly #language: Language;
  readonly #painter = new Painter((work) => this.waitFor(work));
  readonly #work = new Work();

  constructor(
    readonly form: DynamicForm,
    readonly act: (name: string) => void,
  ) {
    this.#language = new Language(form, (work) => this.waitFor(work));
    this.internals = form.attachInternals();
    this.locale = this.#language.locale;
    this.press = new Press(form);
    new ContextProvider(form, { context: servicesContext, initialValue: this });
  }

  connect(until: AbortSignal): void {
    this.#language.connect(until);
    this.press.connect(until);
  }

  setLayout(layout: Layout): void {
    if (equal(layout, this.layout.peek())) return;
    if (Object.values(layout).some(Boolean)) this.waitFor(loadTags(['df-arrangement']));
    this.layout.value = layout;
  }

  paint(weight: number, draw: Draw): void {
    this.#painter.paint(weight, draw);
  }

  waitFor(work: Promise<unknown>): void {
    this.#work.add(work);
  }

  /** Resolves when nothing is left to load or draw. */
  settled(): Promise<void> {
    return this.#work.settled();
  }

  afterPress(run: () => void): void {
    this.press.after(run);
  }

  reset(): void {
    this.form.reset();
  }

  announce(text: string): void {
    // The same words twice would be no change, and not be said.
    this.announcement.value = text === this.announcement.peek() ? `${text}\u00a0` : text;
  }

  async focusField(field: FieldState): Promise<boolean> {
    await null;
    redraw();
    if (!this.elements.get(field)?.isConnected) await this.settled();
    const element = this.elements.get(field);
    if (!element?.isConnected || !field.visible) return false;
    for (let outer = field.parent; outer; outer = outer.parent) this.elements.get(outer)?.reveal?.(element);
    redraw();
    element.focus({ preventScroll: true });
    // The label too, and not the input alone.
    element.scrollIntoView({ block: element.offsetHeight > innerHeight ? 'start' : 'nearest' });
    return holdsFocus(element);
  }
}
