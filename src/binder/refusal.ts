/** The errors by which a posted value is refused. */
import { toPointer } from '../definition/data.js';
import { HttpError, type FieldProblem } from '../server/http/problem.js';

/** All the messages in one text, for the clients that have no errors per field. */
export const summarise = (errors: readonly FieldProblem[]): string =>
  errors.map(({ pointer, detail }) => (pointer ? `${pointer.slice(1)}: ${detail}` : detail)).join('\n');

/**
 * Refuses inputs, each with a message that the client shows at its field. Give the messages by the inputs' ids.
 * A single text is about the input that a component is reading, or else about the whole form.
 */
export class InputError extends HttpError {
  override name = 'InputError';

  constructor(messages: string | Record<string, string>) {
    const errors =
      typeof messages === 'string'
        ? [{ pointer: '', detail: messages }]
        : Object.entries(messages).map(([id, detail]) => ({ pointer: toPointer(id), detail }));
    super(422, summarise(errors), errors);
  }
}

/** A value that a built-in input can't take. Its message for the client is looked up by `code`. */
export class Misfit extends Error {
  constructor(
    readonly code = 'type',
    readonly params: Record<string, unknown> = {},
    readonly wording?: string,
  ) {
    super(`The value was refused: ${code}.`);
  }
}

/** Throws a `Misfit`. It can stand where a value is expected. */
export function refuse(...issue: ConstructorParameters<typeof Misfit>): never {
  throw new Misfit(...issue);
}
