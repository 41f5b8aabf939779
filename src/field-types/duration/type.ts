/** A length of time, in hours, minutes and seconds. */
import { BOUNDS } from '../../definition/members.js';
import { defineFieldType } from '../../model/field-type.js';
import { timeKind } from '../shared/kinds.js';
import { BOX } from '../shared/members.js';

export const duration = defineFieldType({
  name: 'duration',
  ...timeKind,
  members: { ...BOX, ...BOUNDS },
  columnWidth: 6.5,
});

export default [duration];
