/** `dynamic-form-element/binder`: describes forms as decorated classes, and serves them as a UIMF server. */
export { MetadataBinder } from '../binder/binder.js';
export { BindingError, type BindingCode } from '../binder/binding-error.js';
export {
  bindToOutput,
  booleanProperty,
  configure,
  customProperty,
  dependOn,
  eventHandler,
  input,
  inputComponent,
  intProperty,
  notField,
  output,
  outputComponent,
  reloadAfterAction,
  stringProperty,
  submitOnChange,
  type ClassDecorator,
  type Decorator,
  type InputDecorator,
  type MemberDecorator,
  type OutputDecorator,
} from '../binder/decorators.js';
export type { FileStore } from '../binder/files.js';
export { FormRegister } from '../binder/form-register.js';
export { form, type FormContext } from '../binder/form.js';
export { createHandler, type HandlerOptions } from '../binder/handler.js';
export type { InputTypes } from '../binder/inputs.js';
export { decorate } from '../binder/marks.js';
export type { EventHandlerMetadata, FieldMetadata, FormMetadataJson as FormMetadata } from '../binder/metadata.js';
export type { OutputTypes } from '../binder/outputs.js';
export { InputError } from '../binder/refusal.js';
export { growl, message, redirect, reload, type Outcome, type Reply } from '../binder/replies.js';
export type { InlineSource } from '../binder/sources.js';
export type {
  BinderConfiguration,
  Component,
  ConfigurationKind,
  Container,
  FieldCollection,
  FieldContext,
  FieldOptions,
  FormDecoratorOptions as FormOptions,
} from '../binder/types.js';
export type {
  Alert,
  CarriedInput,
  Choice,
  ClientFunctionCall as ClientFunction,
  FormLink,
  Page,
  Paginator,
  Range,
  ResponseMetadata,
} from '../binder/values.js';
export { toNodeHandler } from '../server/http/node-adapter.js';
export { HttpError } from '../server/http/problem.js';
