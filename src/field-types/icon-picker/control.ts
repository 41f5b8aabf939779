/** The element of the `icon-picker` type. */
import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { loadNames } from '../../controls/icon/generated/index.js';
import { loadTags } from '../../controls/loader.js';
import { retryButton } from '../../controls/messages.js';
import { PopupController } from '../../controls/popup.js';
import affixStyles from '../../controls/text/affix.css';
import { TextBox } from '../../controls/text/text-box.js';
import { asText } from '../../definition/data.js';
import { loadChunk } from '../../definition/load-chunk.js';
import { choiceWords } from '../../i18n/en/choices.js';
import { errors } from '../../i18n/en/errors.js';
import { pickerWords } from '../../i18n/en/pickers.js';
import { error } from '../../model/issue.js';
import type { Parsed } from '../../view/parsed.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { glyph, icon } from '../../view/templates/basics.js';
import styles from './icon-picker.css';
import { searchIcons, toName } from './search.js';

/** As in icon-picker.css. */
const COLUMNS = 6;
const PAGE_SIZE = COLUMNS * 5;
/** How far each key moves in the grid. */
const VERTICAL_STEPS: Record<string, number> = {
  ArrowDown: COLUMNS,
  ArrowUp: -COLUMNS,
  PageDown: PAGE_SIZE,
  PageUp: -PAGE_SIZE,
};

const LENS = 'M4 11a7 7 0 1 0 14 0 7 7 0 1 0-14 0M16 16l4 4';
const PREVIOUS = 'm14 6-6 6 6 6';
const NEXT = 'm10 6 6 6-6 6';

/** The names of all icons, once any picker has been opened. */
const names = signal<readonly string[] | undefined>(undefined);

// The form asks for this element only where a field has an `icon`.
void loadTags(['df-svg-icon']);

const keepFocus = (event: Event): void => event.preventDefault();

/** The name of a Lucide icon, searched for in a grid that draws one page at a time. */
export default class IconPicker extends TextBox {
  static override sheets = [affixStyles, styles];

  readonly #popup = new PopupController(this, { anchor: '.df-box', popup: '.df-icon-popup' });
  readonly #isOpen = signal(false);
  readonly #hasFailed = signal(false);
  /** The index among all the matches of the icon that Enter picks; -1 while the keys move the caret. */
  readonly #active = signal(-1);

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#close();
  }

  get #matches(): string[] {
    return searchIcons(names.value ?? [], this.field.typed?.text ?? '');
  }

  get #isShown(): boolean {
    return this.#isOpen.value && this.field.editable;
  }

  protected override parse(text: string): Parsed {
    const name = toName(text);
    return !name || names.value?.includes(name) ? { value: name } : { issue: error('unpicked') };
  }

  async #load(): Promise<void> {
    this.#hasFailed.value = false;
    try {
      names.value ??= (await loadChunk(loadNames)).default;
      // A name that was typed before the list came is read again.
      if (this.field.typed?.issue) this.take(this.field.typed.text);
      if (this.#active.value >= 0) this.#goToChosen();
    } catch {
      this.#hasFailed.value = true;
    }
  }

  #open(): void {
    if (!this.field.editable) return;
    if (!names.value) this.services.waitFor(this.#load());
    this.#isOpen.value = true;
  }

  #close(): void {
    this.#isOpen.value = false;
    this.#active.value = -1;
  }

  #choose(name: string): void {
    this.field.edit(name);
    this.#close();
  }

  #goTo(index: number): void {
    this.#active.value = Math.max(Math.min(index, this.#matches.length - 1), 0);
  }

  #goToChosen(): void {
    this.#goTo(this.#matches.indexOf(asText(this.field.value)));
  }

  protected override onInput(event: Event): void {
    super.onInput(event);
    if (event.type !== 'input') return;
    this.#active.value = -1;
    this.#open();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.isComposing || !this.field.editable || !this.#useKey(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #stepOf(key: string): number | undefined {
    const forward = this.matches(':dir(rtl)') ? -1 : 1;
    if (key === 'ArrowRight') return forward;
    return key === 'ArrowLeft' ? -forward : VERTICAL_STEPS[key];
  }

  /** The active icon or, while a search has none, its best match. */
  get #candidate(): string | undefined {
    const active = this.#active.value;
    if (active >= 0) return this.#matches[active];
    return this.field.typed?.text ? this.#matches[0] : undefined;
  }

  /** Returns whether the key had a use here. */
  #useKey(key: string): boolean {
    const isOpen = this.#isOpen.value;
    const active = this.#active.value;
    const step = this.#stepOf(key);
    if (key === 'Escape' && isOpen) {
      this.#close();
    } else if (key === 'Enter' && isOpen && this.#candidate) {
      this.#choose(this.#candidate);
    } else if (step && active >= 0) {
      this.#goTo(active + step);
    } else if (key === 'ArrowDown') {
      this.#open();
      this.#goToChosen();
    } else {
      return false;
    }
    return true;
  }

  protected override left(): void {
    this.#close();
    super.left();
  }

  protected override drawAnswer(): unknown {
    return this.text && html`${icon(this.text)}${this.text}`;
  }

  #drawChoice(name: string, index: number, count: number): unknown {
    return html`
      <div
        role="option"
        id="${this.uid}-${index}"
        aria-label=${name}
        title=${name}
        aria-selected=${name === this.field.value}
        aria-posinset=${index + 1}
        aria-setsize=${count}
        ?data-active=${index === this.#active.value}
        @click=${() => this.#choose(name)}
      >${icon(name)}</div>`;
  }

  /** A button that turns to the page that starts at `index`. */
  #drawTurn(key: string, path: string, index: number, count: number): unknown {
    return html`
      <button
        type="button"
        class="df-tool"
        tabindex="-1"
        aria-label=${this.t(key)}
        ?disabled=${index < 0 || index >= count}
        @click=${() => this.#goTo(index)}
      >${glyph(path)}</button>`;
  }

  /** The page that holds the active icon, or why there is none. */
  #drawChoices(): unknown {
    if (this.#hasFailed.value) {
      const retry = retryButton(this.services.locale.value, () => this.#open());
      return html`<p role="status">${this.t(errors.optionsFailed)}${retry}</p>`;
    }
    const matches = this.#matches;
    const count = matches.length;
    const active = this.#active.value;
    const first = Math.floor(Math.max(active, 0) / PAGE_SIZE) * PAGE_SIZE;
    const page = matches.slice(first, first + PAGE_SIZE);
    if (!page.length) {
      const status = names.value ? this.t(choiceWords.noMatch, { query: this.text }) : this.t(choiceWords.loading);
      return html`<p role="status">${status}</p>`;
    }
    const shown = { first: first + 1, last: first + page.length, count };
    return html`
      <div role="listbox" aria-label=${this.t(pickerWords.searchIcons)} id="${this.uid}-g">
        ${page.map((name, index) => this.#drawChoice(name, first + index, count))}
      </div>
      <div class="df-icon-pages">
        <span>${matches[active] ?? this.t(pickerWords.iconsShown, shown)}</span>
        ${this.#drawTurn(pickerWords.previousIcons, PREVIOUS, first - PAGE_SIZE, count)}
        ${this.#drawTurn(pickerWords.nextIcons, NEXT, first + PAGE_SIZE, count)}
      </div>`;
  }

  protected override drawInput(): unknown {
    const chosen = asText(this.field.value);
    return html`
      <div class="df-box">
        <span class="df-affix df-chosen-icon" ?data-chosen=${!!chosen}>${chosen ? icon(chosen) : glyph(LENS)}</span>
        <input
          class="df-control"
          @input=${this.onInput}
          @change=${this.onInput}
          @click=${this.#open}
          @keydown=${this.#onKey}
        >
        ${this.drawEnd()}
      </div>
      <div class="df-icon-popup" id="${this.uid}-p" popover="manual" @mousedown=${keepFocus}>
        ${this.#isShown ? this.#drawChoices() : nothing}
      </div>`;
  }

  protected override get inputAttributes(): Attributes {
    const { uid } = this;
    const hasChoices = this.#isShown && this.#matches.length > 0;
    return {
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-expanded': String(hasChoices),
      'aria-controls': hasChoices && `${uid}-g`,
      'aria-activedescendant': hasChoices && this.#active.value >= 0 && `${uid}-${this.#active.value}`,
      placeholder: this.field.spec.placeholder ?? (this.field.editable && this.t(pickerWords.searchIcons)),
      autocomplete: 'off',
      autocapitalize: 'none',
      spellcheck: 'false',
    };
  }

  protected override updated(): void {
    super.updated();
    if (this.#isShown) this.#popup.show();
    else this.#popup.hide();
  }
}
