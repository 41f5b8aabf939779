/** English messages for the parts of a form that only show something. */
import { defineMessages } from '../catalogue.js';

export const contentWords = defineMessages('content', {
  frame: 'Embedded page',
});
