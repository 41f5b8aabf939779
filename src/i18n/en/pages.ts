/** English messages for forms that are split into tabs or steps. */
import { defineMessages } from '../catalogue.js';

export const pageWords = defineMessages('page', {
  untitled: 'Page {position}',
  progress: 'Progress',
  step: 'Step {position} of {count}',
  done: 'done',
  next: 'Next',
  back: 'Back',
  review: 'Review',
  change: 'Change',
});
