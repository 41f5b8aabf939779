/** Entries that make an object, whose keys a person types. */
import * as is from '../../definition/member-checks.js';
import { defineFieldType } from '../../model/field-type.js';
import { keyedKind } from '../shared/kinds.js';
import { ROWS } from '../shared/members.js';

export const map = defineFieldType({
  name: 'map',
  ...keyedKind,
  members: { ...ROWS, keyPattern: is.text, keyLabel: is.text },
  missingWording: 'Rows',
  hasChangingChildren: true,
  hasRows: true,
});

export default [map];
