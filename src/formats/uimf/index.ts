/** What a server needs of the UIMF reader: the metadata's classes, the reader, and the conversions of values. */
export { member } from './members.js';
export { FormMetadata, FormResponse, InputFieldMetadata, OutputFieldMetadata } from './metadata.js';
export { read, readForm } from './read.js';
export { answerOf, answersOf, wireValueOf, wireValuesOf } from './values.js';
