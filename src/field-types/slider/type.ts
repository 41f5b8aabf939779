/** A number that is picked on a track. */
import { defineFieldType } from '../../model/field-type.js';
import { numberKind } from '../shared/kinds.js';
import { NUMBER } from '../shared/members.js';

export const slider = defineFieldType({ name: 'slider', ...numberKind, members: NUMBER });

export default [slider];
