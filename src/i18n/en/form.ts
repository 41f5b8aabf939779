/** English messages that every form loads. */
import { defineMessages } from '../catalogue.js';

export const words = defineMessages('form', {
  unreadable: 'This form can’t be shown',
  loadFailed: 'This part of the form couldn’t be loaded.',
  retry: 'Try again',
  clear: 'Clear',
  choose: 'Choose…',
  more: 'Learn more',
  comma: ', ',
  yes: 'Yes',
  no: 'No',
  unanswered: 'Not answered',
});
