/** The kinds of text that are addresses of some sort, and not words. */
import type { Field } from '../definition/types.js';

const ADDRESS_FORMATS = ['email', 'url', 'tel'];

/** A field's `format`, if it is one of those. Such text is always trimmed, and is typed with a keyboard of its own. */
export const addressFormat = ({ format }: Field): string | undefined => ADDRESS_FORMATS.find((name) => name === format);
