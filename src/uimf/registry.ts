/** The functions by which a page adds its own components, handlers and functions to every `<uimf-form>`. */
import { registerControl, type ControlRegistration } from '../controls/registry.js';
import type { InputFieldMetadata } from '../formats/uimf/metadata.js';
import { inputTypes } from '../formats/uimf/values.js';
import {
  clientFunctions,
  CONTROL_PREFIX,
  eventHandlers,
  outputRenderers,
  responseHandlers,
  type EventCall,
  type FunctionCall,
  type OutputCall,
  type ResponseCall,
} from './extensions.js';
import type { UimfForm } from './uimf-form.js';

/** The element of an input component, and how its value travels. */
export interface InputRegistration extends Pick<ControlRegistration, 'tag' | 'load'> {
  /** From the control's value, which may be `undefined`, to the one that is posted. */
  toWire?(answer: unknown, field: InputFieldMetadata): unknown;
  /** From a value of the server's to the control's. */
  fromWire?(value: unknown, field: InputFieldMetadata): unknown;
}

/** Returns a node, or text. It is called again when the value changes. */
export type OutputRenderer = (output: OutputCall<UimfForm>) => Node | string | null | undefined;

/** Decides what a response does. A promise that it returns is waited for. */
export type ResponseHandler = (call: ResponseCall<UimfForm>) => unknown;

/** Runs when a response names it. A promise that it returns is waited for. */
export type ClientFunctionRunner = (call: FunctionCall<UimfForm>) => unknown;

/** Runs at the event that its metadata names. A promise that it returns is waited for. */
export type EventHandler = (call: EventCall<UimfForm>) => unknown;

/** Returns the callback as the tables hold it. The `form` that it is called with is always a `UimfForm`. */
function checked<Call>(caller: string, name: unknown, callback: unknown): (call: Call) => unknown {
  if (typeof name !== 'string' || typeof callback !== 'function') {
    throw new TypeError(`${caller} takes a name and a function.`);
  }
  return callback as (call: Call) => unknown;
}

/** Adds an input component, or replaces the control of a built-in one. Its element works as for `registerControl`. */
export function registerInput(component: string, registration: InputRegistration): void {
  if (typeof component !== 'string' || !/^[a-z].*-/.test(registration?.tag)) {
    throw new TypeError('registerInput takes a name, and an object whose "tag" names a custom element.');
  }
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
  const renderers = new Map(outputRenderers.peek());
  renderers.set(component, checked('registerOutput', component, render));
  outputRenderers.value = renderers;
}

/** Adds what happens for a response's `metadata.handler`, or replaces it. */
export function registerResponseHandler(name: string, handler: ResponseHandler): void {
  responseHandlers.set(name, checked('registerResponseHandler', name, handler));
}

/** Adds a function that a response's `metadata.functionsToRun` can name, or replaces one. */
export function registerFunction(id: string, run: ClientFunctionRunner): void {
  clientFunctions.set(id, checked('registerFunction', id, run));
}

/** Adds a handler that the `eventHandlers` of a form or field can name, or replaces one. */
export function registerEventHandler(id: string, handler: EventHandler): void {
  eventHandlers.set(id, checked('registerEventHandler', id, handler));
}
