/** Defines `<dynamic-form>`. A second copy of the bundle in a page leaves the first one's elements as they are. */
import * as controls from '../controls/registry.js';
import * as formats from '../formats/registry.js';
import * as messages from '../i18n/registry.js';
import { Fields } from '../layout/fields.js';
import { DynamicForm } from './dynamic-form.js';

/** A later copy finds these on the class, so every release must go on giving them that name and this order. */
const registrars = [controls.registerControl, formats.registerFormat, messages.registerMessages] as const;

/** A server has none, and may import the bundle all the same. */
const elements: CustomElementRegistry | undefined = globalThis.customElements;
const earlier: (CustomElementConstructor & { registrars?: typeof registrars }) | undefined =
  elements?.get('dynamic-form');

if (!earlier) {
  elements?.define('df-fields', Fields);
  elements?.define('dynamic-form', Object.assign(DynamicForm, { registrars }));
}

export { DynamicForm };

/** They register with the copy of the bundle that draws the page's forms. */
export const [registerControl, registerFormat, registerMessages] = earlier?.registrars ?? registrars;
