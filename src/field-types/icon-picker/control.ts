import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { asText } from '../../definition/data.js';
import { loadChunk } from '../../definition/load-chunk.js';
import { choiceWords } from '../../i18n/en/choices.js';
import { errors } from '../../i18n/en/errors.js';
import { pickerWords } from '../../i18n/en/pickers.js';
import { error } from '../../model/issue.js';
import { glyph, icon, type Attributes } from '../../controls/dom.js';
import { loadNames } from '../../controls/icon/generated/index.js';
import SvgIcon from '../../controls/icon/icon.js';
import { loadTags } from '../../controls/loader.js';
import { retryButton } from '../../controls/messages.js';
import { showPopup } from '../../controls/popup.js';
import affixStyles from '../../controls/text/affix.css';
import { TextBox, type Parsed } from '../../controls/text/text-box.js';
import styles from './icon-picker.css';
import { searchIcons, toName } from './search.js';

const COLUMNS = 6;
const PAGE = COLUMNS * 5;
const LENS = 'M4 11a7 7 0 1 0 14 0 7 7 0 1 0-14 0M16 16l4 4';

const names = signal<readonly string[] | undefined>(undefined);
void loadTags(['df-svg-icon']);

/** The name of a Lucide icon, searched for in a grid that draws one page at a time. */
export default class IconPicker extends TextBox {
  static override sheets = [affixStyles, styles];

  readonly #isOpen = signal(false);
  readonly #hasFailed = signal(false);
  /** Among all the matches; -1 while the keys move the caret. */
  readonly #active = signal(-1);
  #hide?: () => void;

  get #matches(): string[] {
    return searchIcons(names.value ?? [], this.field.typed?.text ?? '');
  }

  protected override parse(text: string): Parsed {
    const name = toName(text);
    return !name || names.value?.includes(name) ? { value: name } : { issue: error('unpicked') };
  }

  async #load(): Promise<void> {
    this.#hasFailed.value = false;
    try {
      names.value ??= (await loadChunk(loadNames)).default;
      // A name that was typed before the list came.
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

  #goToChosen(): void {
    this.#active.value = Math.max(this.#matches.indexOf(asText(this.field.value)), 0);
  }

  #move(by: number): void {
    this.#active.value = Math.max(Math.min(this.#active.value + by, this.#matches.length - 1), 0);
  }

  protected override onInput(event: Event): void {
    super.onInput(event);
    if (event.type !== 'input') return;
    this.#active.value = -1;
    this.#open();
  }

  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    const [isOpen, active] = [this.#isOpen.value, this.#active.value];
    const forward = this.matches(':dir(rtl)') ? -1 : 1;
    const by = (
      {
        ArrowRight: forward,
        ArrowLeft: -forward,
        ArrowDown: COLUMNS,
        ArrowUp: -COLUMNS,
        PageDown: PAGE,
        PageUp: -PAGE,
      } as Record<string, number>
    )[key];
    // Enter on a search takes its best match.
    const chosen =
      isOpen && key === 'Enter' && (active >= 0 || this.field.typed?.text) && this.#matches[Math.max(active, 0)];
    if (event.isComposing || !this.field.editable) return;
    if (key === 'Escape' && isOpen) this.#close();
    else if (chosen) this.#choose(chosen);
    else if (by && active >= 0) this.#move(by);
    else if (key === 'ArrowDown') {
      this.#open();
      this.#goToChosen();
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  protected override left(): void {
    this.#close();
    super.left();
  }

  protected override drawAnswer(): unknown {
    return this.text && html`${icon(this.text)}${this.text}`;
  }

  #drawChoices(): unknown {
    const { uid } = this;
    const matches = this.#matches;
    const active = this.#active.value;
    const first = Math.max(active, 0) - (Math.max(active, 0) % PAGE);
    const page = matches.slice(first, first + PAGE);
    const turn = (word: string, path: string, to: number): unknown => html`
      <button type="button" class="df-tool" tabindex="-1" aria-label=${this.t(word)} ?disabled=${!matches[to]} @click=${() => (this.#active.value = to)}>${glyph(path)}</button>`;
    if (this.#hasFailed.value)
      return html`<p role="status">${this.t(errors.optionsFailed)}${retryButton(this.services.locale.value, () => this.#open())}</p>`;
    if (!page.length)
      return html`<p role="status">${names.value ? this.t(choiceWords.noMatch, { query: this.text }) : this.t(choiceWords.loading)}</p>`;
    return html`
      <div role="listbox" aria-label=${this.t(pickerWords.searchIcons)} id="${uid}-g">
        ${page.map(
          (name, index) => html`
          <div role="option" id="${uid}-${first + index}" aria-label=${name} title=${name} aria-selected=${name === this.field.value} aria-posinset=${first + index + 1} aria-setsize=${matches.length} ?data-active=${first + index === active} @click=${() => this.#choose(name)}>${icon(name)}</div>`,
        )}
      </div>
      <div class="df-icon-pages">
        <span>${matches[active] ?? this.t(pickerWords.iconsShown, { first: first + 1, last: first + page.length, count: matches.length })}</span>
        ${turn(pickerWords.previousIcons, 'm14 6-6 6 6 6', first - PAGE)}${turn(pickerWords.nextIcons, 'm10 6 6 6-6 6', first + PAGE)}
      </div>`;
  }

  protected override drawInput(): unknown {
    const chosen = asText(this.field.value);
    return html`
      <div class="df-box">
        <span class="df-affix df-chosen-icon" ?data-chosen=${!!chosen}>${chosen ? icon(chosen) : glyph(LENS)}</span>
        <input class="df-control" @input=${this.onInput} @change=${this.onInput} @click=${this.#open} @keydown=${this.#onKey}>
        ${this.drawEnd()}
      </div>
      <div class="df-icon-popup" id="${this.uid}-p" popover="manual" @mousedown=${(event: Event) => event.preventDefault()}>${this.#isShown ? this.#drawChoices() : nothing}</div>`;
  }

  get #isShown(): boolean {
    return this.#isOpen.value && this.field.editable;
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
    if (this.#isShown) this.#hide ??= showPopup(this.querySelector('.df-box')!, this.querySelector('.df-icon-popup')!);
    else this.#hide = void this.#hide?.();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hide = void this.#hide?.();
    this.#close();
  }
}
