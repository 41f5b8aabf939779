import { nothing } from 'lit';
import type { FieldState } from '../model/field-state.js';
import { icon, nextId, setAttributes } from './dom.js';
import { InnerElement } from './inner-element.js';
import { PROPERTY } from './signal-element.js';

const FOCUSABLE = ':is(input,select,textarea,button,a[href],summary,[tabindex],[contenteditable=true]):not(:disabled)';

/** Draws one field of any kind: a control, a container or content. */
export abstract class FieldElement extends InnerElement {
  static override properties = { field: PROPERTY };

  /** New metadata gives an element that stays in its place another field. */
  declare field: FieldState;
  /** Unique in the page, and the start of each id inside the element. */
  readonly uid = nextId();
  #isStyled = false;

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
    const {
      visible,
      spec: { span, hideOn, class: extra = '' },
    } = field;
    this.services.elements.set(field, this);
    setAttributes(this, {
      hidden: !visible && '',
      class: `${this.classes} ${extra}`.trim() || undefined,
      'data-hide': hideOn?.join(' '),
    });
    if (span || this.#isStyled) this.style.setProperty('--_span', String(Math.max(Math.round(span ?? 1), 1)));
    this.#isStyled = !!span;
    if (visible) this.drawn();
  }

  /** The field's icon, if it has one. */
  protected icon(): unknown {
    return icon(this.field.spec.icon);
  }

  /** Brings a node inside it into view, by opening the tab, step or panel that holds it. */
  reveal?(inner: Element): void;

  /** Where focus goes first. */
  protected get focusTarget(): HTMLElement | null {
    return this.querySelector(FOCUSABLE);
  }

  override focus(options?: FocusOptions): void {
    this.focusTarget?.focus(options);
  }
}
