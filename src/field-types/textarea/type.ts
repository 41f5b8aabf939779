/** Text of several lines. */
import { defineFieldType } from '../../model/field-type.js';
import { textKind } from '../shared/kinds.js';
import { LINES, TEXT } from '../shared/members.js';

export const textarea = defineFieldType({
  name: 'textarea',
  ...textKind,
  members: { ...TEXT, ...LINES },
  plainInput: 'area',
});

export default [textarea];
