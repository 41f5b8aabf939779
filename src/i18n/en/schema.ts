/** English messages that only a form made from a JSON Schema needs. */
import { defineMessages } from '../catalogue.js';

/** The errors that only a JSON Schema can find. They are keyed as in `errors.ts`. */
defineMessages('error', {
  requiredValue: 'A value is required.',
  requiredPart: 'This part is required. Fill it in.',
  requiredAny: 'Fill in one of these: {names}.',
  together: 'These can’t all be given together: {names}.',
  typeString: 'This must be text.',
  typeNumber: 'This must be a number.',
  typeInteger: 'This must be a whole number.',
  typeBoolean: 'This must be true or false.',
  typeObject: 'This must be an object with named values.',
  typeArray: 'This must be a list.',
  typeNull: 'This must be null.',
  digits: 'This number has more digits than can be saved.',
  optionOnly: 'This must be {values}.',
  optionAmong: 'This must be one of: {values}.',
  minExclusive: 'Enter more than {min}.',
  maxExclusive: 'Enter less than {max}.',
  minFilledRows: 'Fill in at least {min}.',
  minMatching: 'Give at least {min} of the kind that this list needs.',
  maxMatching: 'Give at most {max} of the kind that this list limits.',
  patternExample: 'Enter it in the expected format, like {example}.',
  inside: 'The value at “{place}” isn’t accepted. Check it and try again.',
  insideMissing: 'Add the required value “{place}”.',
  unique: 'Two entries are the same. Change or remove one.',
  keyRefused: 'This name isn’t allowed. Choose another.',
  forbidden: 'No answer is allowed here.',
  ambiguous: 'These answers fit more than one of the alternatives. Give those of one alone.',
  checkFailedReference: 'The answers couldn’t be checked, as the schema “{reference}” is missing.',
  deprecated: 'This field is deprecated. Leave it empty if you can.',
  remove: 'Remove it',
});

/** Names for the branches of a variant that differ by type alone. */
defineMessages('holds', {
  string: 'Text',
  number: 'Number',
  integer: 'Whole number',
  boolean: 'Yes or no',
  object: 'Named values',
  array: 'List',
  choice: 'One of a list',
  other: 'Other',
});
