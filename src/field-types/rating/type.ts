/** A number of stars. */
import { defineFieldType } from '../../model/field-type.js';
import { numberKind } from '../shared/kinds.js';
import { NUMBER, OPTIONS } from '../shared/members.js';

export const rating = defineFieldType({
  name: 'rating',
  ...numberKind,
  members: { ...NUMBER, ...OPTIONS },
  columnWidth: 9,
});

export default [rating];
