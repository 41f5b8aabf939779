/** Fields whose answers make one object. */
import * as is from '../../definition/member-checks.js';
import { defineFieldType } from '../../model/field-type.js';
import { keyedKind } from '../shared/kinds.js';
import { CHILDREN } from '../shared/members.js';

export const group = defineFieldType({
  name: 'group',
  ...keyedKind,
  members: { ...CHILDREN, itemLabel: is.text, collapsed: is.flag },
});

export default [group];
