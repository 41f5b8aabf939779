/** Choices whose options are all in view. */
import * as is from '../../definition/member-checks.js';
import { defineFieldType } from '../../model/field-type.js';
import { choiceKind } from '../shared/kinds.js';
import { CHOICE } from '../shared/members.js';

const members = { ...CHOICE, columns: is.numberOrText };

export const radio = defineFieldType({ name: 'radio', ...choiceKind, members, plainInput: 'options' });

export const segmented = defineFieldType({ name: 'segmented', ...choiceKind, members, plainInput: 'options' });

export const checkboxes = defineFieldType({ name: 'checkboxes', ...choiceKind, members, holdsMany: true });

export default [radio, segmented, checkboxes];
