/** English messages for the control that takes files. */
import { defineMessages } from '../catalogue.js';

export const fileWords = defineMessages('file', {
  chooseOne: 'Choose a file',
  chooseMany: 'Choose files',
  replace: 'Choose another file',
  drop: 'or drop or paste here',
  images: 'Images',
  limit: 'Up to {size} {unit}',
  size: '{size} {unit}',
  none: 'No files',
  unnamed: 'Unnamed file',
  reading: 'Reading…',
  remove: 'Remove {name}',
  removed: '{name} removed',
  added: { one: '{count} file added', other: '{count} files added' },
  dismiss: 'Dismiss',
});

/** What fills `{unit}` after the size of a file. */
defineMessages('unit', { B: 'B', kB: 'kB', MB: 'MB', GB: 'GB' });
