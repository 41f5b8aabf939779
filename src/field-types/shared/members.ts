/** Sets of members that several types of field have. */
import * as is from '../../definition/member-checks.js';
import { BOUNDS, NUMBER_LIMITS, TEXT_LIMITS } from '../../definition/members.js';

/** Of anything that is typed into a box. */
export const BOX = { clearable: is.flag, inputMode: is.text };

/** Of a box that holds text. */
export const TEXT = { ...BOX, ...TEXT_LIMITS, trim: is.flag, counter: is.flag };

/** Of a box with several lines. */
export const LINES = {
  rows: is.number,
  maxRows: is.number,
  resize: is.oneOf('none', 'both', 'horizontal', 'vertical'),
};

/** How a number is shown. */
export const NUMBER_FORMAT = { currency: is.text, numberFormat: is.object };

/** Of a field that holds a number. */
export const NUMBER = { ...BOX, ...NUMBER_LIMITS, ...NUMBER_FORMAT, increment: is.number };

/** Where options come from. */
export const OPTIONS = {
  options: is.array,
  optionsFrom: is.text,
  source: is.either(is.text, is.object),
  optionKeys: is.object,
  compareBy: is.array,
};

/** Of a field whose answer is one of its options, or several. */
export const CHOICE = { ...OPTIONS, ...BOUNDS, multiple: is.flag, allowCustom: is.flag, clearable: is.flag };

/** Of a field that holds other fields. */
export const CHILDREN = { fields: is.array, ref: is.text, columns: is.numberOrText, level: is.number };

/** Of a list or a map. */
export const ROWS = { ...CHILDREN, ...BOUNDS, item: is.object, itemLabel: is.text, lock: is.array };
