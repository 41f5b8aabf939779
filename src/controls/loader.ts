/** Defines each `<df-*>` element when a form first needs it. */
import { signal } from '@preact/signals-core';
import type { CheckedField } from '../definition/check.js';
import { loadChunk } from '../definition/load-chunk.js';
import { registrations } from './registry.js';

/** Where one element comes from. */
export interface ElementSource {
  /** Gives a module whose default export is the element's class. */
  load(): Promise<{ default: CustomElementConstructor }>;
  /** The name of another element, for the fields of this type that it draws instead. */
  drawnAs?(field: CheckedField): string | undefined;
}

/** By the name that follows `df-` in the tag, which for a field is its type. */
export type ElementSources = Record<string, ElementSource>;

/** For an element that nearly every form needs. Coming with the form, it is smaller and a round of requests sooner. */
export const bundled =
  (element: CustomElementConstructor): ElementSource['load'] =>
  async () => ({ default: element });

const sourcesByTag = new Map<string, ElementSource>();

/** Says where some elements come from. Nothing is loaded yet. */
export function addElements(sources: ElementSources): void {
  for (const [name, source] of Object.entries(sources)) sourcesByTag.set(`df-${name}`, source);
}

/** The tag of the element that draws a field. */
export function tagOf(field: CheckedField): string {
  if (field.fault) return 'df-notice';
  const registration = registrations.peek().get(field.type);
  if (registration) return registration.container ? 'df-custom-container' : 'df-custom';
  if (field.mask) return 'df-masked';
  const source = sourcesByTag.get(`df-${field.type}`);
  return source ? `df-${source.drawnAs?.(field) ?? field.type}` : 'df-notice';
}

/** The tags whose last load failed. It also changes when any load ends. */
export const failedTags = signal<ReadonlySet<string>>(new Set());

async function defineTag(tag: string): Promise<void> {
  if (customElements.get(tag)) return;
  const loaded = await loadChunk(sourcesByTag.get(tag)!.load).catch(() => undefined);
  const Base = loaded?.default;
  // A class can have one tag only, and several types may share one.
  if (Base && !customElements.get(tag)) customElements.define(tag, class extends Base {});
  const failed = new Set(failedTags.peek());
  if (Base) failed.delete(tag);
  else failed.add(tag);
  failedTags.value = failed;
}

/** Defines those of the elements that are not defined yet. It never rejects: see `failedTags`. */
export const loadTags = (tags: Iterable<string>): Promise<unknown> => Promise.all([...new Set(tags)].map(defineTag));
