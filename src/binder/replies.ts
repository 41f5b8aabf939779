/** What a form can answer with besides its outputs: a message, a redirect, or a function for the client to run. */
import type { PropertyBag } from './metadata.js';
import type { AlertStyle, ClientFunctionCall, FormReference, ResponseMetadata } from './values.js';

/** An answer that a response handler of the client takes, in the place of the form's outputs. */
export class Reply {
  readonly #members: PropertyBag;

  constructor(handler: string, members: PropertyBag = {}, functionsToRun: readonly ClientFunctionCall[] = []) {
    this.#members = { ...members, metadata: { handler, functionsToRun } satisfies ResponseMetadata };
  }

  get members(): PropertyBag {
    return this.#members;
  }
}

/** Has the client show a text, through its `message` handler. */
export const message = (text: string, ...functions: ClientFunctionCall[]): Reply =>
  new Reply('message', { message: text }, functions);

/** Sends the client to another form, with these values in its inputs. */
export const redirect = (
  form: FormReference,
  inputFieldValues: PropertyBag = {},
  ...functions: ClientFunctionCall[]
): Reply => new Reply('redirect', { form, inputFieldValues }, functions);

/** As `redirect`, but the client fetches its metadata again first. */
export const reload = (
  form: FormReference,
  inputFieldValues: PropertyBag = {},
  ...functions: ClientFunctionCall[]
): Reply => new Reply('reload', { form, inputFieldValues }, functions);

/** Has the client show a notice that goes away by itself. */
export const growl = (text: string, style: AlertStyle = 'success'): ClientFunctionCall => ({
  id: 'growl',
  customProperties: { message: text, style },
});

/** What a form's method may return: its outputs, or a reply. */
export type Outcome<Response> = Reply | (Response & { metadata?: ResponseMetadata });
