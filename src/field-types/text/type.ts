/** One line of text, which may be an email address, a web address or a telephone number, or follow a mask. */
import * as is from '../../definition/member-checks.js';
import { defineFieldType } from '../../model/field-type.js';
import { textKind } from '../shared/kinds.js';
import { TEXT } from '../shared/members.js';

export const text = defineFieldType({
  name: 'text',
  ...textKind,
  members: { ...TEXT, format: is.text, mask: is.text, unmask: is.flag },
  columnWidth: 9,
  columnGrowth: 2.5,
});

export default [text];
