/** `<df-fields>`, which makes the element of each field in a run and lays them out. */
import { signal } from '@preact/signals-core';
import { html, render, type TemplateResult } from 'lit';
import { Control } from '../controls/control.js';
import type { FieldElement } from '../controls/field-element.js';
import { drawLoadFailure } from '../controls/load-failure.js';
import { failedTags, loadTags, tagOf } from '../controls/loader.js';
import type { Services } from '../controls/services.js';
import { PROPERTY, SignalElement } from '../controls/signal-element.js';
import { dependOn } from '../model/depend-on.js';
import type { FieldState } from '../model/field-state.js';
import { GROUP, groupSize } from '../view/groups.js';

/** Gives a run of fields its columns. It is set once a form that has some has loaded `<df-arrangement>`. */
export const arranger = signal<((fields: Fields) => void) | undefined>(undefined);

/** Puts exactly these children into a parent, and leaves alone those that are in place, which may have the focus. */
export function place(parent: Element, children: readonly Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) {
    if (!wanted.has(child)) child.remove();
  }
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** The notice in the place of an element that could not be loaded. Its button tries all such elements again. */
export const drawFailedTags = (services: Services, label?: string): unknown =>
  drawLoadFailure(services.locale.value, () => services.waitFor(loadTags(failedTags.peek())), label);

/** Lets the browser skip a group while it is off screen, which is worth it only in a long form. */
function markSkippable(grid: HTMLElement, group: readonly FieldState[]): void {
  const isSkippable = group.length > 5 && group[0]!.form.compiled.places.size > 3 * GROUP;
  grid.className = isSkippable ? 'df-grid df-skippable' : 'df-grid';
  if (isSkippable) grid.style.setProperty('--_count', String(group.length));
}

/** One pass over the fields. A long one takes several slices, and a newer pass overtakes it. */
interface Round {
  /** By the field's cell, or else by its place among those with its tag, so that they live through new metadata. */
  elements: Map<unknown, FieldElement>;
  /** Those of earlier rounds, which this one may take over. */
  earlier: ReadonlyMap<unknown, FieldElement>;
  countsByTag: Record<string, number>;
}

/** It places its children by hand and not by a template, as they are drawn in slices, outside the page. */
export class Fields extends SignalElement {
  static override properties = { services: PROPERTY, fields: PROPERTY, columns: PROPERTY };

  declare services: Services;
  declare fields: readonly FieldState[];
  /** In the place of the form's `maxColumns`. */
  declare columns?: number | string;
  #round?: Round;

  protected override updated(): void {
    arranger.value?.(this);
    const fields = this.fields.filter(({ spec }) => !spec.hidden);
    // An element that is still loading takes its place when any load ends.
    if (fields.some(({ spec }) => !customElements.get(tagOf(spec)))) dependOn(failedTags);

    const round = this.#startRound();
    const size = groupSize(fields.length);
    const gridAt = (_: unknown, index: number): HTMLElement =>
      (this.children[index] as HTMLElement | undefined) ?? document.createElement('div');
    const grids = Array.from({ length: Math.ceil(fields.length / size) }, gridAt);
    place(this, grids);
    grids.forEach((grid, index) => this.#paintGroup(grid, fields.slice(index * size, (index + 1) * size), round));
  }

  #startRound(): Round {
    // What an unfinished round has not come to is still in the page, and is kept.
    const known = [...(this.#round?.earlier ?? []), ...(this.#round?.elements ?? [])];
    const earlier = new Map(known.filter(([, element]) => element.isConnected));
    this.#round = { elements: new Map(), earlier, countsByTag: {} };
    return this.#round;
  }

  #paintGroup(grid: HTMLElement, group: readonly FieldState[], round: Round): void {
    markSkippable(grid, group);
    // A container costs little until its own fields are drawn.
    const weight = group.filter((field) => !field.children.peek().length).length + 1;
    this.services.paint(weight, () => {
      if (round !== this.#round) return;
      const elements = group.map((field) => this.#elementFor(field, round));
      return () => {
        if (round === this.#round) place(grid, elements);
        // One that was drawn for a page that it never reaches must stop following signals.
        for (const element of elements) {
          if (!element.isConnected && element instanceof Control) element.disconnectedCallback();
        }
      };
    });
  }

  #elementFor(field: FieldState, { elements, earlier, countsByTag }: Round): Element {
    const tag = tagOf(field.spec);
    if (!customElements.get(tag)) return this.#placeholder(field, tag);
    let key: unknown = field.cell;
    if (!key || elements.has(key)) {
      countsByTag[tag] = (countsByTag[tag] ?? 0) + 1;
      key = `${tag} ${countsByTag[tag]}`;
    }
    const kept = earlier.get(key);
    const element = kept?.localName === tag ? kept : (document.createElement(tag) as FieldElement);
    element.services = this.services;
    element.field = field;
    // Browsers fill an input sooner before it is in the page.
    if (element !== kept && element instanceof Control) element.drawAhead();
    elements.set(key, element);
    return element;
  }

  /** Holds the place of a field whose element is on its way, or could not be loaded. */
  #placeholder(field: FieldState, tag: string): Element {
    const holder = document.createElement('div');
    if (failedTags.peek().has(tag)) render(drawFailedTags(this.services, field.spec.label), holder);
    else this.services.waitFor(loadTags([tag]));
    return holder;
  }
}

/** Draws a run of fields, in `columns` or else in the form's own. */
export const drawFields = (
  services: Services,
  fields: readonly FieldState[],
  columns?: number | string,
): TemplateResult => html`<df-fields .services=${services} .fields=${fields} .columns=${columns}></df-fields>`;
