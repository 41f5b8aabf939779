/** The name of a Lucide icon. */
import { defineFieldType } from '../../model/field-type.js';
import { textKind } from '../shared/kinds.js';
import { TEXT } from '../shared/members.js';

export const iconPicker = defineFieldType({ name: 'icon-picker', ...textKind, members: TEXT });

export default [iconPicker];
