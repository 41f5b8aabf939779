import type { DynamicForm } from '../form/dynamic-form.js';
import '../designer/register-field.js';

export { DynamicForm, registerControl, registerFormat, registerMessages } from '../form/define.js';
export type { ControlRegistration } from '../controls/registry.js';
export type { Diagnostic } from '../definition/diagnostics.js';
export type { Action, Branch, Definition, Field, Layout, Option, Rule } from '../definition/types.js';
export type { DynamicFormEventMap } from '../form/events.js';
export type { Format, Reader, Reading } from '../formats/format.js';
export type { Catalogue } from '../i18n/catalogue.js';
export type { OptionSource, SourceReply, SourceRequest, Validator, Validity } from '../model/form-model.js';
export type { Message } from '../view/messages.js';

declare global {
  interface HTMLElementTagNameMap {
    'dynamic-form': DynamicForm;
  }
}
