/** Rows that make an array. */
import { isList } from '../../definition/data.js';
import * as is from '../../definition/member-checks.js';
import { defineFieldType } from '../../model/field-type.js';
import { error } from '../../model/issue.js';
import { ROWS } from '../shared/members.js';

export const list = defineFieldType({
  name: 'list',
  kind: 'structure',
  members: { ...ROWS, itemTitle: is.array, offset: is.number },
  check: (value) => (isList(value) ? undefined : error('type')),
  missingWording: 'Rows',
  hasChangingChildren: true,
  hasRows: true,
});

export default [list];
