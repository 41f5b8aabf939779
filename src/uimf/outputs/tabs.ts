/** The element that draws the `tabs` component. */
import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { nextId } from '../../controls/dom.js';
import { PROPERTY, redraw, SignalElement } from '../../controls/signal-element.js';
import { rove } from '../../controls/toolbar/roving.js';
import { member } from '../../formats/uimf/members.js';
import type { OutputFieldMetadata } from '../../formats/uimf/metadata.js';
import { fieldsOf, within } from './inner.js';
import type { Output } from './output.js';

/** Outputs on pages of their own. The open one stays open through a new response. */
export class OutputTabs extends SignalElement {
  static override properties = { output: PROPERTY };

  declare output: Output;
  readonly #openIndex = signal(0);
  readonly #id = nextId();

  protected override render(): unknown {
    const { field } = this.output;
    const pages = fieldsOf(field.getSetting('properties') ?? field.getSetting('fields'), field);
    if (!pages.length) return nothing;
    const openIndex = Math.min(this.#openIndex.value, pages.length - 1);
    return html`
      <div class="df-tablist" role="tablist" @keydown=${this.#onKeyDown}>
        ${pages.map((page, index) => this.#drawTab(page, index, index === openIndex))}
      </div>
      ${pages.map((page, index) => this.#drawPanel(page, index, index === openIndex))}`;
  }

  #open(index: number): void {
    this.#openIndex.value = index;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const tabs = [...(event.currentTarget as Element).querySelectorAll('button')];
    const next = rove(event, tabs.indexOf(event.target as HTMLButtonElement), tabs.length);
    if (next === undefined) return;
    this.#open(next);
    redraw();
    tabs[next]!.focus();
  }

  #drawTab(page: OutputFieldMetadata, index: number, isOpen: boolean): unknown {
    return html`<button
      type="button"
      role="tab"
      id="${this.#id}t${index}"
      aria-controls="${this.#id}p${index}"
      aria-selected=${isOpen}
      tabindex=${isOpen ? 0 : -1}
      @click=${() => this.#open(index)}
    >${page.label || page.id}</button>`;
  }

  #drawPanel(page: OutputFieldMetadata, index: number, isOpen: boolean): unknown {
    const { output } = this;
    const content = within(output, page, member(output.value, 'value') ?? output.value);
    return html`<div
      class="df-tabpanel"
      role="tabpanel"
      id="${this.#id}p${index}"
      aria-labelledby="${this.#id}t${index}"
      tabindex="0"
      ?hidden=${!isOpen}
    >${output.drawer.value(content)}</div>`;
  }
}
