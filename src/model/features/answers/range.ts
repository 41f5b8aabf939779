/** The shape of a range's answer, `{from, to}`. The views that read a posted form need it too. */
import type { Field } from '../../../definition/types.js';

/** The keys of the two ends, in order. */
export const ENDS = ['from', 'to'] as const;

const TIME_FORMATS = ['date', 'time', 'datetime'];

/** The type of each end of a range. */
export const endType = ({ format = '' }: Field): string => (TIME_FORMATS.includes(format) ? format : 'number');
