export { MetadataBinder, type BinderConfiguration, type Container } from '../binder/binder.js';
export { BindingError, type BindingCode } from '../binder/binding-error.js';
export type { Component, ConfigurationKind, FieldContext, FieldOptions } from '../binder/component.js';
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
export type { FieldCollection } from '../binder/field-collection.js';
export type { FileStore } from '../binder/files.js';
export { FormRegister } from '../binder/form-register.js';
export { form, type FormContext, type FormOptions } from '../binder/form.js';
export { createHandler, type HandlerOptions } from '../binder/handler.js';
export type { InputTypes } from '../binder/inputs.js';
export { decorate } from '../binder/marks.js';
export type { EventHandlerMetadata, FieldMetadata, FormMetadata } from '../binder/metadata.js';
export type { OutputTypes } from '../binder/outputs.js';
export { InputError } from '../binder/refusal.js';
export { growl, message, redirect, reload, type Outcome, type Reply } from '../binder/replies.js';
export type { InlineSource } from '../binder/sources.js';
export type {
  Alert,
  CarriedInput,
  Choice,
  ClientFunction,
  FormLink,
  Page,
  Paginator,
  Range,
  ResponseMetadata,
} from '../binder/values.js';
export { toNodeHandler } from '../server/http/node-adapter.js';
export { HttpError } from '../server/http/problem.js';
