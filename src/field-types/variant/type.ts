/** A value that has one of several shapes. */
import * as is from '../../definition/member-checks.js';
import { defineFieldType } from '../../model/field-type.js';

export const variant = defineFieldType({
  name: 'variant',
  kind: 'structure',
  members: { branches: is.array, columns: is.numberOrText },
  hasChangingChildren: true,
});

export default [variant];
