/** Loads the code of output components, and of modals, when a form first needs it. */
import { signal } from '@preact/signals-core';
import { nothing } from 'lit';
import { drawLoadFailure } from '../../controls/load-failure.js';
import { adoptStyles } from '../../controls/styles.js';
import { isComposite } from '../../definition/data.js';
import { loadChunk } from '../../definition/load-chunk.js';
import { textIn } from '../../formats/uimf/members.js';
import type { FormMetadata } from '../../formats/uimf/metadata.js';
import type { Frame, Session } from '../state.js';

const MODULES = {
  scalars: () => import('./scalars.js'),
  links: () => import('./links.js'),
  markup: () => import('./markup.js'),
  tables: () => import('./tables.js'),
  containers: () => import('./containers.js'),
  charts: () => import('./charts.js'),
  modal: () => import('../modal.js'),
};

type ModuleName = keyof typeof MODULES;
type Module<Name extends ModuleName> = Awaited<ReturnType<(typeof MODULES)[Name]>>;
type OutputModuleName = Exclude<ModuleName, 'modal'>;

/** The keys of each module's `OUTPUTS`, which must be known before it is loaded. */
const COMPONENTS: Record<OutputModuleName, string[]> = {
  scalars: [
    'text',
    'number',
    'boolean',
    'datetime',
    'date',
    'text-value',
    'text-value-multiline',
    'preformatted-text',
    'file-size',
    'money',
    'status',
    'tag',
    'icon',
    'image',
    'simple-image',
    'form-instance',
  ],
  links: [
    'formlink',
    'action-list',
    'tabstrip',
    'breadcrumbs',
    'link',
    'downloadable-file',
    'inline-form',
    'form-inputs',
    'form-title',
  ],
  markup: ['html', 'html-string', 'documentation', 'form-documentation', 'alert'],
  tables: ['table', 'paginated-data', 'paginated-table', 'paginated-object-list'],
  containers: [
    'list',
    'object-list',
    'object-grid',
    'object-flexbox',
    'output',
    'expandable',
    'popover',
    'flexbox',
    'grid',
    'complex-output',
    'tabs',
  ],
  charts: ['pie-chart', 'bar-chart'],
};

const DEEPEST_METADATA = 200;

const moduleByComponent = new Map(
  Object.entries(COMPONENTS).flatMap(([name, components]) =>
    components.map((component) => [component, name as OutputModuleName]),
  ),
);

/** The modules whose load has ended. It is a signal, so that whatever waits for one is drawn again. */
const modules = signal<Partial<Record<ModuleName, object | 'failed'>>>({});
const loads = new Map<ModuleName, Promise<void>>();
const componentsByForm = new WeakMap<FormMetadata, Set<string>>();

/** The module that draws a component, if it is a built-in one. */
export const moduleFor = (component: string): OutputModuleName | undefined => moduleByComponent.get(component);

function load(frame: Frame, name: ModuleName): void {
  function keep(module: object | 'failed'): void {
    modules.value = { ...modules.peek(), [name]: module };
  }

  const loading = loads.get(name) ?? loadChunk<object>(MODULES[name]).then(keep, () => keep('failed'));
  loads.set(name, loading);
  frame.waitFor(loading);
}

/** Draws with a lazy module: nothing while it loads, and a notice with a retry if it can't. */
export function drawLazily<Name extends ModuleName>(
  frame: Frame,
  name: Name,
  draw: (module: Module<Name>) => unknown,
): unknown {
  const module = modules.value[name];
  const locale = frame.locale.value;
  if (!module) {
    load(frame, name);
    return nothing;
  }
  if (module === 'failed') {
    return drawLoadFailure(locale, () => {
      loads.delete(name);
      load(frame, name);
    });
  }
  if (frame.element.isConnected) adoptStyles(frame.element, (module as { sheets?: string[] }).sheets ?? []);
  return draw(module as Module<Name>);
}

/** Every component that this metadata names, at any depth. */
export function componentsIn(data: unknown, depth = 0): string[] {
  if (!isComposite(data) || depth >= DEEPEST_METADATA) return [];
  const own = textIn(data, 'type');
  const inner = Object.values(data).flatMap((part) => componentsIn(part, depth + 1));
  return own === undefined ? inner : [own, ...inner];
}

/** Every component that a form's layout and outputs name. */
export function componentsOf(metadata: FormMetadata): ReadonlySet<string> {
  let components = componentsByForm.get(metadata);
  if (!components) {
    const sources = [metadata.layout, ...metadata.outputFields].map((field) => field?.source);
    components = new Set(componentsIn(sources));
    componentsByForm.set(metadata, components);
  }
  return components;
}

/** Fetches the code of a form's outputs while a person fills in its inputs. */
export function fetchOutputs({ metadata, frame }: Session): void {
  for (const component of componentsOf(metadata)) {
    const name = moduleFor(component);
    if (name && !modules.peek()[name]) load(frame, name);
  }
}
