import { render } from 'lit';
import { HostElement } from '../controls/custom/host-element.js';
import { FieldElement } from '../controls/field-element.js';
import { drawFields } from './fields.js';

/** A container that the host has registered. Its fields are its element's children, for a `<slot>` to place. */
export default class CustomContainer extends FieldElement {
  readonly #inner = new HostElement(this);

  protected draw(): unknown {
    return this.#inner.draw();
  }

  protected override drawn(): void {
    const { element } = this.#inner;
    if (element) render(drawFields(this.services, this.field.children.value, this.field.spec.columns), element);
  }
}
