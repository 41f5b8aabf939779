/** Types that lay other fields out, and hold no value of their own. */
import * as is from '../../definition/member-checks.js';
import { defineFieldType } from '../../model/field-type.js';
import { CHILDREN } from '../shared/members.js';

export const section = defineFieldType({ name: 'section', kind: 'container', members: CHILDREN });

export const card = defineFieldType({ name: 'card', kind: 'container', members: CHILDREN });

export const panel = defineFieldType({
  name: 'panel',
  kind: 'container',
  members: { ...CHILDREN, collapsed: is.flag },
});

export const row = defineFieldType({
  name: 'row',
  kind: 'container',
  members: { ...CHILDREN, weights: is.array },
  isBare: true,
});

export const column = defineFieldType({ name: 'column', kind: 'container', members: CHILDREN, isBare: true });

export const tabs = defineFieldType({ name: 'tabs', kind: 'container', members: CHILDREN, hasPages: true });

export const steps = defineFieldType({
  name: 'steps',
  kind: 'container',
  members: { ...CHILDREN, review: is.flag },
  hasPages: true,
});

export default [section, card, panel, row, column, tabs, steps];
