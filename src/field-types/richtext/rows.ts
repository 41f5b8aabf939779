/** The height of a rich text field, in the element and on a server. */
import type { Field } from '../../definition/types.js';

/** The least number of lines that it shows. */
export const rowsOf = ({ rows = 5 }: Field): number => rows;
