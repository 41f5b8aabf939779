/** The element of the `designer` type: a field whose answer is a form. */
import { html, nothing } from 'lit';
import { Control } from '../controls/control.js';
import { copy, equal } from '../definition/data.js';
import type { DynamicForm } from '../form/dynamic-form.js';
import './define.js';
import type { Designer } from './designer.js';

const keepInside = (event: Event): void => event.stopPropagation();

/** Holds a designer for its answer. Where the answer can't be edited, it shows the designed form. */
export default class DesignerField extends Control {
  protected override readonly isGroup = true;
  /** What the inner element has already, and so is not given again. */
  #shown?: { element: Element; value: unknown };

  /** An empty field starts from its `emptyValue`, whose shape tells the designer what to save. */
  get #metadata(): unknown {
    const { value, spec } = this.field;
    return value === undefined ? spec.emptyValue : value;
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.querySelector('df-designer');
  }

  #onChange({ target }: Event): void {
    const designer = target as Designer;
    const value = copy(designer.value);
    this.#shown = { element: designer, value };
    this.field.edit(value);
  }

  protected override drawAnswer(): unknown {
    if (this.field.value === undefined) return '';
    return html`<dynamic-form
      form=""
      disabled
      .metadata=${this.field.value}
      @validchange=${keepInside}
      @beforerender=${keepInside}
    ></dynamic-form>`;
  }

  #drawDesigner(): unknown {
    const context = this.field.form.context.value;
    return html`<df-designer .keepsFormat=${true} .context=${context} @change=${this.#onChange}></df-designer>`;
  }

  protected drawInput(): unknown {
    const inner = this.field.editable ? this.#drawDesigner() : this.drawAnswer();
    return html`<div class="df-control" role="group">${inner || nothing}</div>`;
  }

  protected override drawn(): void {
    const inner = this.querySelector<Designer | DynamicForm>('df-designer, dynamic-form');
    const value = this.#metadata;
    super.drawn();
    if (!inner) return;
    if (inner.localName === 'df-designer' && !this.#isShown(inner, value)) inner.value = value;
    this.#shown = { element: inner, value };
    this.services.waitFor(inner.updateComplete);
  }

  #isShown(element: Element, value: unknown): boolean {
    return element === this.#shown?.element && equal(value, this.#shown.value);
  }
}
