/** The base of the elements that each draw one field: a control, a container or content. */
import { nothing } from 'lit';
import type { Params } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';
import { icon } from '../view/templates/basics.js';
import { nextId, setAttributes } from './dom.js';
import type { DrawnField, Services } from './services.js';
import { PROPERTY, SignalElement } from './signal-element.js';

const FOCUSABLE = ':is(input,select,textarea,button,a[href],summary,[tabindex],[contenteditable=true]):not(:disabled)';

/** Hides itself with its field, and takes the field's classes and span. A subclass gives `draw`. */
export abstract class FieldElement extends SignalElement implements DrawnField {
  static override properties = { field: PROPERTY };

  /** New metadata gives an element that stays in its place another field. */
  declare field: FieldState;
  /** From the element that makes this one, as it may be drawn before it is in a page and can ask the context. */
  declare services: Services;
  /** Unique in the page, and the start of each id inside the element. */
  readonly uid = nextId();
  #hasSpan = false;

  /** A message of the catalogue, in the form's language. */
  protected t(key: string, params?: Params): string {
    return this.services.locale.value.text(key, params);
  }

  /** The element's own classes; the field's are added. */
  protected get classes(): string {
    return '';
  }

  /** Draws the field, which is visible. */
  protected abstract draw(): unknown;

  /** Sets what a template can't, after `draw`. */
  protected drawn(): void {}

  protected override render(): unknown {
    return this.field.visible ? this.draw() : nothing;
  }

  protected override updated(): void {
    const { field } = this;
    const { visible } = field;
    const { span, hideOn, class: extra = '' } = field.spec;
    this.services.elements.set(field, this);
    setAttributes(this, {
      hidden: !visible && '',
      class: `${this.classes} ${extra}`.trim() || undefined,
      'data-hide': hideOn?.join(' '),
    });
    // Touching `style` costs memory, so only an element that has a span, or had one, does.
    if (span || this.#hasSpan) this.style.setProperty('--_span', String(Math.max(Math.round(span ?? 1), 1)));
    this.#hasSpan = !!span;
    if (visible) this.drawn();
  }

  /** The field's icon, if it has one. */
  protected icon(): unknown {
    return icon(this.field.spec.icon);
  }

  reveal?(inner: Element): void;

  /** Where focus goes first. */
  protected get focusTarget(): HTMLElement | null {
    return this.querySelector(FOCUSABLE);
  }

  override focus(options?: FocusOptions): void {
    this.focusTarget?.focus(options);
  }
}
