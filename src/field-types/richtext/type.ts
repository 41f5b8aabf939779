/** Formatted text, stored as HTML. */
import * as is from '../../definition/member-checks.js';
import { defineFieldType } from '../../model/field-type.js';
import { textKind } from '../shared/kinds.js';
import { TEXT } from '../shared/members.js';

export const richtext = defineFieldType({
  name: 'richtext',
  ...textKind,
  members: { ...TEXT, rows: is.number },
  plainInput: 'area',
  ownFormats: ['delta'],
  loadFeature: () => import('./rules.js'),
});

export default [richtext];
