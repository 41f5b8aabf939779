/** `<df-custom-container>` draws a container that the host has registered. */
import { render } from 'lit';
import { HostElement } from '../controls/custom/host-element.js';
import { FieldElement } from '../controls/field-element.js';
import { drawFields } from './fields.js';

/** Makes the container's fields the children of the host's element, for a `<slot>` to place. */
export default class CustomContainerElement extends FieldElement {
  readonly #inner = new HostElement(this);

  protected draw(): unknown {
    return this.#inner.draw();
  }

  protected override drawn(): void {
    const { element } = this.#inner;
    if (element) render(drawFields(this.services, this.field.children.value, this.field.spec.columns), element);
  }
}
