/** Defines the elements that the loader does not know, such as the rows of a list. */
/** Defines an element that only its own chunk draws, unless a second copy of the bundle has done so. */
export function defineInner(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}
