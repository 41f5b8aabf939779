/** Hands the element's properties to the model and the services, which the fields follow. */
import { loadTags } from '../controls/loader.js';
import { equal } from '../definition/data.js';
import type { Layout } from '../definition/types.js';
import type { FormServices } from './form-services.js';
import { LAYOUT_PROPERTIES } from './properties.js';

function applyLayout(services: FormServices, written?: Layout): void {
  const names = Object.keys(LAYOUT_PROPERTIES) as (keyof Layout)[];
  const layout = Object.fromEntries(names.map((name) => [name, services.form[name] || written?.[name]]));
  if (equal(layout, services.layout.peek())) return;
  if (Object.values(layout).some(Boolean)) services.waitFor(loadTags(['df-arrangement']));
  services.layout.value = layout;
}

/** A property wins over the definition's member of the same name. A signal whose value stays wakes nobody. */
export function applySettings(services: FormServices, isInDisabledFieldset: boolean): void {
  const { form } = services;
  const { model } = form;
  const definition = model.top.peek() && model.compiled.definition;
  services.viewing.value = form.mode === 'view';
  model.readonly.value = !!form.readonly || form.mode === 'view';
  model.disabled.value = !!form.disabled || isInDisabledFieldset;
  model.context.value = form.context;
  model.sources.value = form.sources;
  model.validators.value = form.validators;
  model.validateOn = form.validateOn ?? definition?.validateOn ?? 'blur';
  applyLayout(services, definition?.layout);
}
