/** The controls that the host adds with `registerControl`. */
import { signal } from '@preact/signals-core';
import type { Field } from '../definition/types.js';
import type { Kind } from '../definition/kinds.js';

/** What `registerControl` is told about a control. */
export interface ControlRegistration {
  /** The custom element that draws the type. It has a `value` property, and fires `input` or `change` after an edit. */
  tag: string;
  /**
   * Defines the element, or resolves with a module whose default export is its class. Called when a form first needs
   * it.
   */
  load?: () => unknown;
  /** The members of its own that a designer offers, as fields. */
  metaFields?: Field[];
  /** It holds no value, and is given the elements of its `fields` as children. */
  container?: boolean;
}

/** The host's own controls, by type. */
export const registrations = signal<ReadonlyMap<string, ControlRegistration>>(new Map());

/** Adds a type of field, or replaces the control of a built-in one. Forms on the page take it up at once. */
export function registerControl(type: string, registration: ControlRegistration): void {
  if (typeof type !== 'string' || !/^[a-z].*-/.test(registration?.tag)) {
    throw new TypeError('registerControl takes a type, and an object whose "tag" names a custom element.');
  }
  registrations.value = new Map(registrations.peek()).set(type, registration);
}

/** The kind of a type that the host has registered; nothing for any other. */
export function customKind(type: string): Kind | undefined {
  const registration = registrations.peek().get(type);
  return registration && (registration.container ? 'container' : 'other');
}
