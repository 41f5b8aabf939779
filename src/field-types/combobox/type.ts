/** Choices whose options are searched by typing. */
import * as is from '../../definition/member-checks.js';
import { defineFieldType } from '../../model/field-type.js';
import { choiceKind } from '../shared/kinds.js';
import { CHOICE } from '../shared/members.js';

const members = { ...CHOICE, search: is.object };

export const autocomplete = defineFieldType({
  name: 'autocomplete',
  ...choiceKind,
  members,
  isSearchBox: true,
  columnWidth: 10,
  columnGrowth: 2.5,
});

export const tags = defineFieldType({
  name: 'tags',
  ...choiceKind,
  members,
  isSearchBox: true,
  holdsMany: true,
  takesAnyText: true,
});

export default [autocomplete, tags];
