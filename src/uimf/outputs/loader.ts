import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { retryButton } from '../../controls/messages.js';
import { adoptStyles } from '../../controls/styles.js';
import { isComposite } from '../../definition/data.js';
import { loadChunk } from '../../definition/load-chunk.js';
import { textIn } from '../../formats/uimf/members.js';
import type { FormMetadata } from '../../formats/uimf/metadata.js';
import { words } from '../../i18n/en/form.js';
import type { Frame } from '../frame.js';
import type { Session } from '../session.js';

const MODULES = {
  scalars: () => import('./scalars.js'),
  links: () => import('./links.js'),
  markup: () => import('./markup.js'),
  tables: () => import('./tables.js'),
  containers: () => import('./containers.js'),
  charts: () => import('./charts.js'),
  modal: () => import('../modal.js'),
};

type Name = keyof typeof MODULES;
type Module<Key extends Name> = Awaited<ReturnType<(typeof MODULES)[Key]>>;

/** The module that draws each built-in component. */
export const COMPONENTS = new Map(
  Object.entries({
    scalars:
      'text number boolean datetime date text-value text-value-multiline preformatted-text file-size money status tag icon image simple-image form-instance',
    links: 'formlink action-list tabstrip breadcrumbs link downloadable-file inline-form form-inputs form-title',
    markup: 'html html-string documentation form-documentation alert',
    tables: 'table paginated-data paginated-table paginated-object-list',
    containers:
      'list object-list object-grid object-flexbox output expandable popover flexbox grid complex-output tabs',
    charts: 'pie-chart bar-chart',
  }).flatMap(([name, components]) =>
    components.split(' ').map((component) => [component, name as Exclude<Name, 'modal'>]),
  ),
);

const modules = signal<Partial<Record<Name, object | 'failed'>>>({});
const loading = new Map<Name, Promise<void>>();

function load(frame: Frame, name: Name): void {
  const keep = (module: object | 'failed'): void => void (modules.value = { ...modules.peek(), [name]: module });
  if (!loading.has(name))
    loading.set(
      name,
      loadChunk<object>(MODULES[name]).then(keep, () => keep('failed')),
    );
  frame.waitFor(loading.get(name)!);
}

/** Draws with a lazy module: nothing while it loads, and a notice with a retry if it can't. */
export function drawLazily<Key extends Name>(frame: Frame, name: Key, draw: (module: Module<Key>) => unknown): unknown {
  const module = modules.value[name];
  const locale = frame.locale.value;
  if (!module) {
    load(frame, name);
    return nothing;
  }
  if (module === 'failed') {
    const retry = (): void => {
      loading.delete(name);
      load(frame, name);
    };
    return html`<p class="df-notice" role="alert">${locale.text(words.loadFailed)}${retryButton(locale, retry)}</p>`;
  }
  if (frame.element.isConnected) adoptStyles(frame.element, (module as { sheets?: string[] }).sheets ?? []);
  return draw(module as Module<Key>);
}

/** Every component that this metadata names, at any depth. */
export const componentsIn = (data: unknown, depth = 0): string[] =>
  isComposite(data) && depth < 200
    ? [textIn(data, 'type') ?? [], ...Object.values(data).map((inner) => componentsIn(inner, depth + 1))].flat()
    : [];

const named = new WeakMap<FormMetadata, Set<string>>();

/** Those of a form's outputs. */
export function componentsOf(metadata: FormMetadata): ReadonlySet<string> {
  if (!named.has(metadata))
    named.set(
      metadata,
      new Set(componentsIn([metadata.layout, ...metadata.outputFields].map((field) => field?.source))),
    );
  return named.get(metadata)!;
}

/** Fetches the code of a form's outputs while a person fills in its inputs. */
export function fetchOutputs({ metadata, frame }: Session): void {
  for (const component of componentsOf(metadata)) {
    const name = COMPONENTS.get(component);
    if (name && !modules.peek()[name]) load(frame, name);
  }
}
