import type { Properties } from './metadata.js';
import type { AlertStyle, ClientFunction, FormReference, ResponseMetadata } from './values.js';

/** An answer that a response handler of the client takes, in the place of the form's outputs. */
export class Reply {
  readonly #members: Properties;

  constructor(handler: string, members: Properties = {}, functionsToRun: readonly ClientFunction[] = []) {
    this.#members = { ...members, metadata: { handler, functionsToRun } satisfies ResponseMetadata };
  }

  get members(): Properties {
    return this.#members;
  }
}

export const message = (text: string, ...functions: ClientFunction[]): Reply =>
  new Reply('message', { message: text }, functions);

export const redirect = (
  form: FormReference,
  inputFieldValues: Properties = {},
  ...functions: ClientFunction[]
): Reply => new Reply('redirect', { form, inputFieldValues }, functions);

/** As `redirect`, but the client fetches its metadata again first. */
export const reload = (form: FormReference, inputFieldValues: Properties = {}, ...functions: ClientFunction[]): Reply =>
  new Reply('reload', { form, inputFieldValues }, functions);

/** A passing notice. */
export const growl = (text: string, style: AlertStyle = 'success'): ClientFunction => ({
  id: 'growl',
  customProperties: { message: text, style },
});

export type Outcome<Response> = Reply | (Response & { metadata?: ResponseMetadata });
