/** The errors of a `<uimf-form>`, and their words. */
import { causeOf } from '../definition/diagnostics.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import type { Locale, Params } from '../i18n/locale.js';

/** How much of a refused address an error repeats. */
const QUOTED_LENGTH = 80;

/** A failure that is worded when it is shown, in the language of that moment. */
export class Trouble extends Error {
  /** `key` is that of its message. `fields` holds the server's errors about single inputs, where it names any. */
  constructor(
    readonly key: string,
    readonly params: Params = {},
    readonly fields: { path: string; text: string }[] = [],
  ) {
    super(key);
  }
}

/** What stands in an alert: an error, and a way to try again where that could help. */
export interface ShownFailure {
  error: unknown;
  retry?: () => void;
}

/** Names the part that threw, unless the error says enough by itself. */
export const blame = (id: string, error: unknown): Trouble =>
  error instanceof Trouble ? error : new Trouble(words.brokenPart, { id, cause: causeOf(error) });

/** The error for an address that is not followed, such as one with `javascript:`. */
export const unsafeAddress = (address: string): Trouble =>
  new Trouble(words.unsafe, { address: address.slice(0, QUOTED_LENGTH) });

/** The text of any error. That of a `Trouble` is translated. */
export const wordTrouble = (error: unknown, locale: Locale): string =>
  error instanceof Trouble ? locale.text(error.key, error.params) : causeOf(error);
