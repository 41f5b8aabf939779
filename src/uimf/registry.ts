import { signal } from '@preact/signals-core';
import { registerControl, type ControlRegistration } from '../controls/registry.js';
import type { Data } from '../definition/data.js';
import type {
  FormResponse,
  HandlerMetadata,
  InputFieldMetadata,
  OutputFieldMetadata,
} from '../formats/uimf/metadata.js';
import { inputTypes } from '../formats/uimf/values.js';
import type { UimfForm } from './uimf-form.js';

export interface InputRegistration extends Pick<ControlRegistration, 'tag' | 'load'> {
  /** From the control's value, which may be `undefined`, to the one that is posted. */
  toWire?(answer: unknown, field: InputFieldMetadata): unknown;
  /** From a value of the server's to the control's. */
  fromWire?(value: unknown, field: InputFieldMetadata): unknown;
}

/** Returns a node, or text. It is called again when the value changes. */
export type OutputRenderer = (output: {
  value: unknown;
  field: OutputFieldMetadata;
  form: UimfForm;
}) => Node | string | null | undefined;

export type ResponseHandler = (call: { response: FormResponse; form: UimfForm; drawOutputs(): void }) => unknown;

export type ClientFunction = (call: { metadata: HandlerMetadata; response: FormResponse; form: UimfForm }) => unknown;

export type EventHandler = (call: {
  metadata: HandlerMetadata;
  /** The field that has the handler, unless the form has it. */
  field?: InputFieldMetadata | OutputFieldMetadata;
  event: string;
  detail: Data;
  form: UimfForm;
}) => unknown;

/** Keeps a component's control apart from a type of the same name in other formats. */
export const CONTROL_PREFIX = 'uimf:';

export const outputs = signal<ReadonlyMap<string, OutputRenderer>>(new Map());
export const responseHandlers = new Map<string, ResponseHandler>();
export const clientFunctions = new Map<string, ClientFunction>();
export const eventHandlers = new Map<string, EventHandler>();

function checked<T>(caller: string, name: string, callback: T): [string, T] {
  if (typeof name !== 'string' || typeof callback !== 'function')
    throw new TypeError(`${caller} takes a name and a function.`);
  return [name, callback];
}

/** Adds an input component, or replaces the control of a built-in one. Its element works as for `registerControl`. */
export function registerInput(component: string, registration: InputRegistration): void {
  if (typeof component !== 'string' || !/^[a-z].*-/.test(registration?.tag))
    throw new TypeError('registerInput takes a name, and an object whose "tag" names a custom element.');
  const { tag, load, toWire, fromWire } = registration;
  const known = inputTypes.get(component);
  if (toWire || fromWire) {
    inputTypes.set(component, {
      field: () => ({}),
      isComposite: true,
      ...known,
      toWire: toWire ?? known?.toWire ?? ((answer) => answer ?? null),
      fromWire: fromWire ?? known?.fromWire ?? ((value) => value),
    });
  }
  registerControl(CONTROL_PREFIX + component, { tag, load });
}

/** Adds an output component, or replaces a built-in one. */
export function registerOutput(component: string, render: OutputRenderer): void {
  outputs.value = new Map(outputs.peek()).set(...checked('registerOutput', component, render));
}

/** Adds what happens for a response's `metadata.handler`, or replaces it. */
export function registerResponseHandler(name: string, handler: ResponseHandler): void {
  responseHandlers.set(...checked('registerResponseHandler', name, handler));
}

/** Adds a function that a response's `metadata.functionsToRun` can name, or replaces one. */
export function registerFunction(id: string, run: ClientFunction): void {
  clientFunctions.set(...checked('registerFunction', id, run));
}

/** Adds a handler that the `eventHandlers` of a form or field can name, or replaces one. */
export function registerEventHandler(id: string, handler: EventHandler): void {
  eventHandlers.set(...checked('registerEventHandler', id, handler));
}
