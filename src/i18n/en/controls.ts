/** English names for the small parts of controls: a password's button, a tooltip's, and a rating's stars. */
import { defineMessages } from '../catalogue.js';

export const controlWords = defineMessages('control', {
  showPassword: 'Show password',
  hidePassword: 'Hide password',
  about: 'More information',
  stars: { one: '{count} star', other: '{count} stars' },
  rated: '{value} out of {max}',
});
