/** Any JSON value, edited as text. */
import * as is from '../../definition/member-checks.js';
import { defineFieldType } from '../../model/field-type.js';
import { LINES } from '../shared/members.js';

export const json = defineFieldType({
  name: 'json',
  kind: 'other',
  members: { ...LINES, looseText: is.flag },
  holdsJson: true,
  plainInput: 'area',
  loadFeature: () => import('./rules.js'),
});

export default [json];
