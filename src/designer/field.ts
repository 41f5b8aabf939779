import { html, nothing } from 'lit';
import { Control } from '../controls/control.js';
import { copy, equal } from '../definition/data.js';
import type { DynamicForm } from '../form/dynamic-form.js';
import './define.js';
import type { Designer } from './designer.js';

/** The `designer` type: a field whose answer is a form. Where it can't be edited, it shows that form. */
export default class DesignerField extends Control {
  protected override readonly isGroup = true;
  #shown?: { element: Element; value: unknown };

  /** An empty field starts from its `emptyValue`, whose shape tells the designer what to save. */
  get #metadata(): unknown {
    const { value, spec } = this.field;
    return value === undefined ? spec.emptyValue : value;
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.querySelector('df-designer');
  }

  #take({ target }: Event): void {
    const value = copy((target as Designer).value);
    this.#shown = { element: target as Element, value };
    this.field.edit(value);
  }

  protected override drawAnswer(): unknown {
    const stop = (event: Event): void => event.stopPropagation();
    return this.field.value === undefined
      ? ''
      : html`<dynamic-form form="" disabled .metadata=${this.field.value} @validchange=${stop} @beforerender=${stop}></dynamic-form>`;
  }

  protected drawInput(): unknown {
    const { editable, form } = this.field;
    return html`<div class="df-control" role="group">${editable ? html`<df-designer .keepsFormat=${true} .context=${form.context.value} @change=${this.#take}></df-designer>` : this.drawAnswer() || nothing}</div>`;
  }

  protected override drawn(): void {
    const inner = this.querySelector<Designer | DynamicForm>('df-designer, dynamic-form');
    const value = this.#metadata;
    super.drawn();
    if (!inner) return;
    if (inner.localName === 'df-designer' && (inner !== this.#shown?.element || !equal(value, this.#shown.value)))
      inner.value = value;
    this.#shown = { element: inner, value };
    this.services.waitFor(inner.updateComplete);
  }
}
