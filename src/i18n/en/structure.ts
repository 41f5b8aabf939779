/** English messages for lists, maps and variants. */
import { defineMessages } from '../catalogue.js';

export const structureWords = defineMessages('structure', {
  add: 'Add {name}',
  remove: 'Remove {name}',
  duplicate: 'Duplicate {name}',
  moveUp: 'Move up {name}',
  moveDown: 'Move down {name}',
  drag: 'Drag to reorder',
  undo: 'Undo',
  added: '{name} added',
  removed: '{name} removed',
  restored: '{name} restored',
  moved: 'Moved to position {position} of {count}',
  pasted: 'Rows pasted: {number}.',
  notPasted: 'Cells that did not fit and were left out: {number}.',
  pasteFailed: 'The cells could not be pasted. Try again.',
  numbered: '{name} {position}',
  item: 'Item',
  entry: 'Entry',
  key: 'Name',
  value: 'Value',
  empty: 'None',
  full: 'The limit of {max} has been reached.',
  kind: 'Kind',
  branch: 'Option {position}',
  hasErrors: 'has errors',
});

defineMessages('error', {
  requiredRows: 'This is required. Add at least one.',
  requiredFilledRows: 'Fill in at least {min}.',
  valueMissing: 'Give this entry a value, or remove it.',
  keyMissing: 'Give this entry a name.',
  keyTaken: '“{key}” is in use. Choose another name.',
  keyPattern: 'Choose a name that fits {pattern}.',
});
