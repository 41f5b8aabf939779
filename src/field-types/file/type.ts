/** One file or several. */
import * as is from '../../definition/member-checks.js';
import { BOUNDS } from '../../definition/members.js';
import { defineFieldType } from '../../model/field-type.js';

export const file = defineFieldType({
  name: 'file',
  kind: 'other',
  members: { ...BOUNDS, multiple: is.flag, accept: is.text, maxSize: is.number },
  plainInput: 'file',
  ownFormats: ['data-url'],
  loadFeature: () => import('./rules.js'),
});

export default [file];
