/** Numbers that are typed into a box. */
import { defineFieldType } from '../../model/field-type.js';
import { numberKind } from '../shared/kinds.js';
import { NUMBER } from '../shared/members.js';

export const number = defineFieldType({ name: 'number', ...numberKind, members: NUMBER, columnWidth: 6 });

export const integer = defineFieldType({
  name: 'integer',
  ...numberKind,
  members: NUMBER,
  isWhole: true,
  columnWidth: 5.5,
});

export const currency = defineFieldType({ name: 'currency', ...numberKind, members: NUMBER, columnWidth: 7.5 });

export default [number, integer, currency];
