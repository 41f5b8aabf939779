/** A field whose answer is a form. Its element is the designer, which registers itself. */
import { defineFieldType } from '../../model/field-type.js';

export const designer = defineFieldType({
  name: 'designer',
  kind: 'other',
  members: {},
  holdsJson: true,
  plainInput: 'area',
  loadFeature: () => import('../json/rules.js'),
});

export default [designer];
