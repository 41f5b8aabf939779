/** English messages for the controls that search options or hold tags. */
import { defineMessages } from '../catalogue.js';

export const choiceWords = defineMessages('choice', {
  loading: 'Loading…',
  none: 'There are no options.',
  noMatch: 'Nothing matches “{query}”.',
  more: 'Show more',
  found: { one: '{count} option', other: '{count} options' },
  typeMore: { one: 'Type at least {count} character to search.', other: 'Type at least {count} characters to search.' },
  remove: 'Remove {label}',
  removed: '{label} removed',
  added: '{label} added',
});

defineMessages('error', {
  unpicked: 'Pick one of the options, or clear this text.',
});
