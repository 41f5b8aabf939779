/** A value that is shown as text, and never edited. */
import * as is from '../../definition/member-checks.js';
import { defineFieldType } from '../../model/field-type.js';
import { NUMBER_FORMAT, OPTIONS } from '../shared/members.js';

export const display = defineFieldType({
  name: 'display',
  kind: 'other',
  members: { ...OPTIONS, ...NUMBER_FORMAT, dateFormat: is.object, text: is.text },
  isOutput: true,
  columnWidth: 6,
});

export default [display];
