/** Text that is hidden as it is typed. */
import { defineFieldType } from '../../model/field-type.js';
import { textKind } from '../shared/kinds.js';
import { TEXT } from '../shared/members.js';

export const password = defineFieldType({
  name: 'password',
  ...textKind,
  members: TEXT,
  isSecret: true,
  columnWidth: 9,
});

export default [password];
