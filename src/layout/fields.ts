import { signal } from '@preact/signals-core';
import { html, render, type TemplateResult } from 'lit';
import { Control } from '../controls/control.js';
import type { FieldElement } from '../controls/field-element.js';
import type { Draw, Services } from '../controls/services.js';
import { retryButton } from '../controls/messages.js';
import { PROPERTY, SignalElement } from '../controls/signal-element.js';
import { words } from '../i18n/en/form.js';
import type { FieldState } from '../model/field-state.js';
import { GROUP, groupSize } from '../view/groups.js';
import { failedTags, loadTags, tagOf } from '../controls/loader.js';

/** Gives a run of fields its columns. It is set once a form that has some has loaded `<df-arrangement>`. */
export const arranger = signal<((fields: Fields) => void) | undefined>(undefined);

/** Puts exactly these children into a parent, and leaves alone those that are in place, which may have the focus. */
export function place(parent: Element, children: readonly Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

export function drawLoadFailure(services: Services, label?: string): TemplateResult {
  const locale = services.locale.value;
  const retry = retryButton(locale, () => services.waitFor(loadTags(failedTags.peek())));
  return html`<p class="df-notice" role="alert"><strong>${label}</strong> ${locale.text(words.loadFailed)}${retry}</p>`;
}

/** `<df-fields>` lays fields out in the form's columns, and draws a long run of them in slices. */
export class Fields extends SignalElement {
  static override properties = { services: PROPERTY, fields: PROPERTY, columns: PROPERTY };

  declare services: Services;
  declare fields: readonly FieldState[];
  /** In the place of the form's `maxColumns`. */
  declare columns?: number | string;
  /** By the field's cell or else its place among those with its tag, so that an element lives through new metadata. */
  #elements = new Map<unknown, FieldElement>();
  /** Those of earlier rounds, which this one may take over. */
  #old = this.#elements;
  #round = 0;

  protected override updated(): void {
    const { services } = this;
    arranger.value?.(this);

    const fields = this.fields.filter(({ spec }) => !spec.hidden);
    const size = groupSize(fields.length);
    const grids = Array.from(
      { length: Math.ceil(fields.length / size) },
      (_, index) => (this.children[index] ?? document.createElement('div')) as HTMLElement,
    );
    // What an unfinished round has not come to is still in the page, and is kept.
    this.#old = new Map([...this.#old, ...this.#elements].filter(([, element]) => element.isConnected));
    const counts: Record<string, number> = {};
    const round = ++this.#round;
    if (fields.some(({ spec }) => !customElements.get(tagOf(spec)))) void failedTags.value;
    this.#elements = new Map();
    place(this, grids);
    grids.forEach((grid, index) => {
      const group = fields.slice(index * size, (index + 1) * size);
      const isSkippable = group.length > 5 && group[0]!.form.compiled.places.size > 3 * GROUP;
      grid.className = isSkippable ? 'df-grid df-skippable' : 'df-grid';
      if (isSkippable) grid.style.setProperty('--_count', String(group.length));
      const draw: Draw = () => {
        if (round !== this.#round) return;
        const elements = group.map((field) => this.#elementFor(field, counts));
        return () => {
          if (round === this.#round) place(grid, elements);
          // One that was drawn for a page that it never reaches must stop following signals.
          for (const element of elements)
            if (!element.isConnected && element instanceof Control) element.disconnectedCallback();
        };
      };
      // A container costs little until its own fields are drawn.
      services.paint(group.filter((field) => !field.children.peek().length).length + 1, draw);
    });
  }

  #elementFor(field: FieldState, counts: Record<string, number>): Element {
    const tag = tagOf(field.spec);
    if (!customElements.get(tag)) return this.#placeholder(field, tag);
    const key =
      field.cell && !this.#elements.has(field.cell) ? field.cell : tag + (counts[tag] = (counts[tag] ?? 0) + 1);
    const kept = this.#old.get(key);
    const element = kept?.localName === tag ? kept : (document.createElement(tag) as FieldElement);
    element.services = this.services;
    element.field = field;
    // Browsers fill an input sooner before it is in the page.
    if (element !== kept && element instanceof Control) element.drawAhead();
    this.#elements.set(key, element);
    return element;
  }

  /** Holds the place of a field whose element is on its way, or could not be loaded. */
  #placeholder(field: FieldState, tag: string): Element {
    const holder = document.createElement('div');
    if (failedTags.peek().has(tag)) render(drawLoadFailure(this.services, field.spec.label), holder);
    else this.services.waitFor(loadTags([tag]));
    return holder;
  }
}

export const drawFields = (
  services: Services,
  fields: readonly FieldState[],
  columns?: number | string,
): TemplateResult => html`<df-fields .services=${services} .fields=${fields} .columns=${columns}></df-fields>`;
