/**
 * What the page has registered, for the code that looks it up. `registry.ts` has the functions that add to it.
 * The page's callbacks are given the element as `form`, and `Form` is the type under which they know it.
 */
import { signal } from '@preact/signals-core';
import type { Data } from '../definition/data.js';
import type {
  FormResponse,
  HandlerMetadata,
  InputFieldMetadata,
  OutputFieldMetadata,
} from '../formats/uimf/metadata.js';

/** What the renderer of an output is given. */
export interface OutputCall<Form = HTMLElement> {
  value: unknown;
  field: OutputFieldMetadata;
  form: Form;
}

/** What a response handler is given. */
export interface ResponseCall<Form = HTMLElement> {
  response: FormResponse;
  form: Form;
  /** Shows the response's outputs, as the default handler does. */
  drawOutputs(): void;
}

/** What a function that a response names is given. */
export interface FunctionCall<Form = HTMLElement> {
  metadata: HandlerMetadata;
  response: FormResponse;
  form: Form;
}

/** What an event handler is given. */
export interface EventCall<Form = HTMLElement> {
  metadata: HandlerMetadata;
  /** The field that has the handler, unless the form has it. */
  field?: InputFieldMetadata | OutputFieldMetadata;
  event: string;
  detail: Data;
  form: Form;
}

/** Keeps a component's control apart from a type of the same name in other formats. */
export const CONTROL_PREFIX = 'uimf:';

/** By component. It is a signal, so that outputs which are drawn already follow a later registration. */
export const outputRenderers = signal<ReadonlyMap<string, (call: OutputCall) => unknown>>(new Map());

/** By the name in a response's `metadata.handler`. */
export const responseHandlers = new Map<string, (call: ResponseCall) => unknown>();

/** By the id in a response's `metadata.functionsToRun`. */
export const clientFunctions = new Map<string, (call: FunctionCall) => unknown>();

/** By the id in the `eventHandlers` of a form or a field. */
export const eventHandlers = new Map<string, (call: EventCall) => unknown>();
