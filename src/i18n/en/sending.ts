/** English messages for posting a form's answers, and for restoring those that were not sent. */
import { defineMessages } from '../catalogue.js';

export const sendingWords = defineMessages('sending', {
  busy: 'Sending…',
  done: 'Your answers have been sent.',
  offline: 'Your answers couldn’t be sent. They are still here: check your connection.',
  refused: 'The server didn’t take your answers ({cause}). They are still here.',
});

export const draftWords = defineMessages('draft', {
  restored: 'Your unsent answers from {time} have been restored.',
  left: 'Passwords and files aren’t kept, so add those again.',
  discard: 'Discard them',
});
