/** English messages for the count of characters under a text box. */
import { defineMessages } from '../catalogue.js';

export const countWords = defineMessages('form', {
  left: { one: '{count} character left', other: '{count} characters left' },
  over: { one: '{count} character too many', other: '{count} characters too many' },
});
