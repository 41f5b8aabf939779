/** English messages for a form that a server draws and checks, which may run without JavaScript. */
import { defineMessages } from '../catalogue.js';

export const servedWords = defineMessages('served', {
  update: 'Update the form',
  further: 'Your answers have brought up more questions. Look them over, and send the form again.',
  needsScript: 'This field needs JavaScript.',
  commas: 'Put commas between several.',
  again: 'Passwords and files aren’t sent back, so add those again.',
});

defineMessages('error', {
  unchecked: 'This answer was taken without being checked.',
  tooDeep: 'The answers are nested too deeply.',
});
