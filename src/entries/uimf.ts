/** The entry that defines `<uimf-form>`, which runs the forms of a UI Metadata Framework server. */
import { UimfForm } from '../uimf/uimf-form.js';
import '../designer/register-field.js';

// A second copy of the bundle leaves the first one's element as it is.
if (globalThis.customElements && !customElements.get('uimf-form')) customElements.define('uimf-form', UimfForm);

export { UimfForm };
export { FormMetadata, FormResponse, InputFieldMetadata, OutputFieldMetadata } from '../formats/uimf/metadata.js';
export type { HandlerMetadata } from '../formats/uimf/metadata.js';
export {
  registerEventHandler,
  registerFunction,
  registerInput,
  registerOutput,
  registerResponseHandler,
} from '../uimf/registry.js';
export type {
  ClientFunctionRunner as ClientFunction,
  EventHandler,
  InputRegistration,
  OutputRenderer,
  ResponseHandler,
} from '../uimf/registry.js';
export type { Fetch } from '../uimf/server.js';
export type { UimfFormEventMap } from '../uimf/uimf-form.js';

declare global {
  interface HTMLElementTagNameMap {
    'uimf-form': UimfForm;
  }
}
