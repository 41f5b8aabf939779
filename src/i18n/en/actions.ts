/** English labels for a form's buttons. */
import { defineMessages } from '../catalogue.js';

/** By the name of an action that has no label. */
export const actionWords = defineMessages('action', {
  ok: 'Ok',
  cancel: 'Cancel',
});
