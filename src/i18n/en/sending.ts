/** English messages for posting a form's answers, and for restoring those that were not sent. */
import { defineMessages } from '../catalogue.js';

export const sendingWords = defineMessages('sending', {
  busy: 'Sending…',
  done: 'Your answers have been sent.',
  offline: 'Your answers couldn’t be sent. They are still here: check your connection.',
  refused: 'The server didn’t take your answers ({cause}). They are still here.',
  signIn: 'Your answers haven’t been sent, as you need to sign in. Do that in another tab, then try again here.',
  unconfirmed: 'The server didn’t confirm that it has your answers. They are still here: check before you try again.',
  forbidden: 'You don’t have permission to send this ({cause}). Your answers are still here.',
  tooLarge: 'Your answers are too large for the server. Use smaller files or less text.',
  tooMany: 'There have been too many tries, so please wait. Your answers are still here.',
  serverFault: 'The server has a problem ({cause}). Your answers are still here: try again later.',
  retryWhen: 'You can try again {when}.',
});

export const draftWords = defineMessages('draft', {
  restored: 'Your unsent answers from {time} have been restored.',
  left: 'Passwords and files aren’t kept, so add those again.',
  unsigned: 'A signature isn’t kept, so sign again.',
  posted: 'You submitted answers at {time}. If they didn’t arrive, you can have them back.',
  bringBack: 'Restore them',
  discard: 'Discard them',
});
