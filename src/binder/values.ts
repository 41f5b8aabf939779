/** The values of the built-in components, as a form's code sees them. */
import type { Class } from './binding-error.js';
import type { PropertyBag } from './metadata.js';

/** A form's class, or its id. */
export type FormReference = Class | string;

/** One option of a list, or one part of a chart. */
export interface Choice<Value = string> {
  value: Value;
  label: string;
}

/** The page of a table that the client asks for. */
export interface Paginator {
  /** From 1. */
  pageIndex: number;
  pageSize: number;
  /** Untrusted text from the client: look it up in a list of your own before it reaches a query. */
  orderBy?: string;
  ascending?: boolean;
}

/** Two ends, of which either may be open. */
export interface Range<Value> {
  min?: Value;
  max?: Value;
}

/** The rows of one page, and how many there are on all pages. */
export interface Page<Row> {
  results: readonly Row[];
  totalCount: number;
}

/** A link to a form, with values for its inputs. */
export interface FormLink {
  /** Without one, the link is plain text. */
  form?: FormReference | null;
  label?: string;
  inputFieldValues?: PropertyBag;
  action?: 'run' | 'open-modal' | 'redirect';
  cssClass?: string;
  confirmationMessage?: string;
}

/** Names a function that the client runs when it gets the response. */
export interface ClientFunctionCall {
  id: string;
  customProperties?: PropertyBag;
}

/** Tells the client what to do with a response. */
export interface ResponseMetadata {
  handler?: string;
  functionsToRun?: readonly ClientFunctionCall[];
  /** Replaces the form's label. */
  title?: string;
}

/** The tone of an alert or a notice. */
export type AlertStyle = 'success' | 'warning' | 'danger';

/** A message in a coloured box. */
export interface Alert {
  heading?: string;
  /** HTML. */
  message?: string;
  style: AlertStyle;
}

/** A field of a `dynamic-form` input. It is sent with a field's metadata, but only `id` and `value` come back. */
export interface CarriedInput {
  id: string;
  /** Spelled as in the query of a URL. */
  value?: string;
  [member: string]: unknown;
}
