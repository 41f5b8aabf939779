/** The attributes of a password's input, in the element and on a server. */
import type { Attributes } from '../../view/templates/attributes.js';

/** Spelling is never checked, as some checkers send revealed text to a server. */
export const passwordAttributes = (isRevealed = false): Attributes => ({
  type: isRevealed ? 'text' : 'password',
  spellcheck: 'false',
  autocapitalize: 'none',
});
