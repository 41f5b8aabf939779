/** Two numbers, days or times: from and to. */
import * as is from '../../definition/member-checks.js';
import { defineFieldType } from '../../model/field-type.js';
import { NUMBER } from '../shared/members.js';

export const range = defineFieldType({
  name: 'range',
  kind: 'other',
  members: { ...NUMBER, format: is.text, captions: is.array },
  plainInput: 'range',
  loadFeature: () => import('./rules.js'),
});

export default [range];
