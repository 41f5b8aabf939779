/** A colour, as CSS text. */
import { defineFieldType } from '../../model/field-type.js';
import { textKind } from '../shared/kinds.js';
import { TEXT } from '../shared/members.js';

export const color = defineFieldType({
  name: 'color',
  ...textKind,
  members: TEXT,
  columnWidth: 9,
  ownFormats: ['rgba'],
  loadFeature: () => import('./rules.js'),
});

export default [color];
