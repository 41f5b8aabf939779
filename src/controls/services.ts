/** What a form hands to the elements inside it. They get it through `@lit/context`. */
import { createContext } from '@lit/context';
import type { ReadonlySignal } from '@preact/signals-core';
import type { Layout } from '../definition/types.js';
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';

/** The element that draws a field, as other elements see it. */
export interface DrawnField extends HTMLElement {
  readonly uid: string;
  /** Brings a node inside it into view, by opening the tab, step or panel that holds it. */
  reveal?(inner: Element): void;
}

/** Draws some fields. It may do so outside the page, and return the function that puts them in. */
export type Draw = () => void | (() => void);

/** All that an element may ask of the form around it, apart from its own field. */
export interface Services {
  readonly locale: ReadonlySignal<Locale>;
  readonly layout: ReadonlySignal<Layout>;
  /** Whether answers are shown as text. */
  readonly viewing: ReadonlySignal<boolean>;
  /** Counts the times that the form has been reset. */
  readonly resets: ReadonlySignal<number>;
  /** The element that draws each field now. */
  readonly elements: WeakMap<FieldState, DrawnField>;
  /** Draws about `weight` fields, now or in a later slice. */
  paint(weight: number, draw: Draw): void;
  /** Holds the form's `updateComplete` back until this work ends. */
  waitFor(work: Promise<unknown>): void;
  /** Runs at once or, while a mouse button is down, after its click has landed. */
  afterPress(run: () => void): void;
  /** Opens whatever hides the field, and focuses it. Resolves with whether that worked. */
  focusField(field: FieldState): Promise<boolean>;
  /** Fires the `action` event. */
  act(name: string): void;
  /** Resets the form. */
  reset(): void;
  /** Says something to screen readers alone. */
  announce(text: string): void;
}

/** The key under which `<dynamic-form>` provides its services. */
export const servicesContext = createContext<Services>(Symbol());
