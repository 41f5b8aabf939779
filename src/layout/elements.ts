import { CONTROLS, define, lazy, type Load, type Table } from '../controls/loader.js';
import { registrations } from '../controls/registry.js';
import type { CheckedField } from '../definition/check.js';
import type { Definition } from '../definition/types.js';
import type { Compiled } from '../model/compile.js';

const LAYOUT: Table = {
  actions: lazy(() => import('./actions.js')),
  header: lazy(() => import('./header.js')),
  arrangement: lazy(() => import('./arrangement.js')),
  'group section card': lazy(() => import('./containers/group.js')),
  panel: lazy(() => import('./containers/panel.js')),
  row: lazy(() => import('./containers/row.js')),
  column: lazy(() => import('./containers/column.js')),
  tabs: lazy(() => import('./pages/tabs.js')),
  steps: lazy(() => import('./pages/steps.js')),
  list: lazy(() => import('./list/list.js')),
  map: lazy(() => import('./map/map.js')),
  variant: lazy(() => import('./variant/variant.js')),
  'heading paragraph image icon link button iframe': lazy(() => import('./content/plain.js')),
  html: lazy(() => import('./content/html.js')),
  markdown: lazy(() => import('./content/markdown.js')),
  notice: lazy(() => import('./notice.js')),
  'custom-container': lazy(() => import('./custom-container.js')),
  // eslint-disable-next-line project/layers -- This control is a whole application, fetched by the forms that have one.
  'designer-field': lazy(() => import('../designer/field.js')),
};

const LOADS = new Map<string, Load>();

export function addLoads(table: Table): void {
  for (const [types, load] of Object.entries(table)) for (const type of types.split(' ')) LOADS.set(`df-${type}`, load);
}

addLoads({ ...CONTROLS, ...LAYOUT });

/** A native select is best for a few options that are all at hand. */
const needsSearch = ({ options, multiple, source, optionsFrom, allowCustom, search }: CheckedField): boolean =>
  !!(multiple || allowCustom || (source && !optionsFrom)) || (options?.length ?? 0) > (search?.above ?? 100);

/** The tag of the element that draws a field. */
export function tagOf(field: CheckedField): string {
  const { type } = field;
  const registration = registrations.peek().get(type);
  if (field.fault) return 'df-notice';
  if (registration) return registration.container ? 'df-custom-container' : 'df-custom';
  if (type === 'designer') return 'df-designer-field';
  if (field.mask) return 'df-masked';
  if (type === 'select' && needsSearch(field)) return 'df-autocomplete';
  if (/^(number|integer)$/.test(type) && (field.currency || field.numberFormat)) return 'df-currency';
  return LOADS.has(`df-${type}`) ? `df-${type}` : 'df-notice';
}

export const loadTags = (tags: Iterable<string>): Promise<unknown> =>
  Promise.all([...new Set(tags)].map((tag) => define(tag, LOADS.get(tag)!)));

export const hasHeader = ({ title, description, actions }: Definition): unknown =>
  title || description || actions?.some(({ position }) => position === 'header');

/** Every tag that a form can come to need. */
export function tagsFor({ places, definition, actions }: Compiled, isArranged: boolean): Set<string> {
  const tags = new Set<string>();
  const need = (part: string, isNeeded: unknown): unknown => isNeeded && tags.add(`df-${part}`);
  need('arrangement', isArranged || definition.layout || definition.look);
  need('header', hasHeader(definition));
  need('actions', actions.length);
  // Fetched with the buttons, as a submit may well be refused when the connection has gone.
  need('summary', actions.length);
  need('svg-icon', definition.icon || actions.some(({ icon }) => icon));
  for (const field of places.keys()) {
    if (field.hidden) continue;
    tags.add(tagOf(field));
    need('svg-icon', field.icon);
    need('count', field.counter);
    need('tooltip', field.tooltip);
    need('arrangement', field.labelEdge || field.hideOn || field.columns);
  }
  return tags;
}
