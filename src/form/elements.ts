/** The elements that a form is made of: where each comes from, and which of them a definition needs. */
import { addElements, tagOf } from '../controls/loader.js';
import type { Checked } from '../definition/check.js';
import type { Definition } from '../definition/types.js';
import fieldElements from '../field-types/tables/element.js';

addElements({
  ...fieldElements,
  custom: { load: () => import('../controls/custom/custom.js') },
  'svg-icon': { load: () => import('../controls/icon/icon.js') },
  clear: { load: () => import('../controls/text/clear.js') },
  count: { load: () => import('../controls/text/count.js') },
  tooltip: { load: () => import('../controls/tooltip/tooltip.js') },
  actions: { load: () => import('../layout/actions.js') },
  header: { load: () => import('../layout/header.js') },
  arrangement: { load: () => import('../layout/arrangement.js') },
  notice: { load: () => import('../layout/notice.js') },
  'custom-container': { load: () => import('../layout/custom-container.js') },
  summary: { load: () => import('./summary.js') },
  native: { load: () => import('./embedding/native.js') },
  posting: { load: () => import('./embedding/posting.js') },
  draft: { load: () => import('./embedding/drafts.js') },
  takeover: { load: () => import('./embedding/takeover.js') },
});

/** Whether there is anything to draw above the fields. */
export const hasHeader = ({ title, description, actions }: Definition): boolean =>
  !!(title || description || actions?.some(({ position }) => position === 'header'));

/** Every tag that a form can come to need. `isArranged` says that the element's own properties ask for a layout. */
export function tagsFor({ places, definition }: Checked, isArranged = false): Set<string> {
  const { actions = [] } = definition;
  const tags = new Set<string>();
  if (isArranged || definition.layout || definition.look) tags.add('df-arrangement');
  if (hasHeader(definition)) tags.add('df-header');
  // The summary comes with the buttons, as a submit may well be refused when the connection has gone.
  if (actions.length) tags.add('df-actions').add('df-summary');
  if (definition.icon || actions.some(({ icon }) => icon)) tags.add('df-svg-icon');
  for (const field of places.keys()) {
    if (field.hidden) continue;
    tags.add(tagOf(field));
    if (field.icon) tags.add('df-svg-icon');
    if (field.clearable) tags.add('df-clear');
    if (field.counter) tags.add('df-count');
    if (field.tooltip) tags.add('df-tooltip');
    if (field.labelEdge || field.hideOn || field.columns) tags.add('df-arrangement');
  }
  return tags;
}
