/** A signature that is drawn or typed, stored as the address of a picture. */
import { defineFieldType } from '../../model/field-type.js';

export const signature = defineFieldType({
  name: 'signature',
  kind: 'other',
  members: {},
  loadFeature: () => import('./rules.js'),
});

export default [signature];
