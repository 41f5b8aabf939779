/** English messages for what stands around the fields (the error summary and the buttons), or in the place of one. */
import { defineMessages } from '../catalogue.js';

export const surroundWords = defineMessages('form', {
  summary: { one: 'There is {count} thing to put right', other: 'There are {count} things to put right' },
  fault: 'This field can’t be shown.',
  submit: 'Submit',
  reset: 'Reset',
});
