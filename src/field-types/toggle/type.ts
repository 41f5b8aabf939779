/** Answers that are on or off. */
import * as is from '../../definition/member-checks.js';
import { defineFieldType } from '../../model/field-type.js';
import { toggleKind } from '../shared/kinds.js';

const members = { checkedValue: is.anything, uncheckedValue: is.anything, caption: is.text };

export const checkbox = defineFieldType({
  name: 'checkbox',
  ...toggleKind,
  members,
  columnWidth: 4,
  columnGrowth: 0.25,
});

export const toggleSwitch = defineFieldType({
  name: 'switch',
  ...toggleKind,
  members,
  columnWidth: 4,
  columnGrowth: 0.25,
});

export default [checkbox, toggleSwitch];
