/** A choice from a list that drops down. */
import * as is from '../../definition/member-checks.js';
import { defineFieldType } from '../../model/field-type.js';
import { choiceKind } from '../shared/kinds.js';
import { CHOICE } from '../shared/members.js';

export const select = defineFieldType({
  name: 'select',
  ...choiceKind,
  members: { ...CHOICE, search: is.object },
  columnWidth: 9,
  columnGrowth: 2.5,
});

export default [select];
