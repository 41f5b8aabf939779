/** The element of the `autocomplete` and `tags` types, and of a `select` that needs a search. */
import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { drawClearTool } from '../../controls/clear-tool.js';
import { Control } from '../../controls/control.js';
import { CROSS, showText } from '../../controls/dom.js';
import { PopupController } from '../../controls/popup.js';
import { noteAnswer } from '../../controls/text/long-answer.js';
import { equal } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { choiceWords } from '../../i18n/en/choices.js';
import { words } from '../../i18n/en/form.js';
import { error } from '../../model/issue.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { glyph } from '../../view/templates/basics.js';
import styles from './combobox.css';
import { drawOptions } from './listbox.js';
import { Suggestions } from './suggestions.js';

const TAG_SEPARATOR = /[,，\t\r\n]/;
/** How many options Page Up and Page Down pass. */
const PAGE_STEP = 10;
/** More options are loaded when the list is scrolled to within this many pixels of its end. */
const NEAR_END = 80;

/** A search box over options, for one answer or, as chips, for many. */
export default class Combobox extends Control {
  static override sheets = [styles];

  readonly #popup = new PopupController(this, { anchor: '.df-box', popup: '.df-popup' });
  readonly #isOpen = signal(false);
  /** The index of the option that Enter picks, or -1. */
  readonly #active = signal(-1);
  #keptSuggestions?: Suggestions;
  /** The id of the option that was last scrolled into view. */
  #scrolledTo?: string | null;
  /** Whether the last thing done was to paste tags, which people confirm with Enter as they do a typed one. */
  #hasPastedTags = false;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#close();
  }

  /** Made anew when the element is given another field. */
  get #suggestions(): Suggestions {
    if (this.#keptSuggestions?.field !== this.field) {
      this.#keptSuggestions = new Suggestions(this.field, this.services.locale);
    }
    return this.#keptSuggestions;
  }

  /** The options in the popup. */
  get #listed(): Option[] {
    return this.#isOpen.value ? this.#suggestions.shown.value : [];
  }

  get #isMany(): boolean {
    return this.field.holdsMany;
  }

  get #text(): string {
    const { typed, chosen } = this.field;
    if (typed) return typed.text;
    return this.#isMany || !chosen.length ? '' : this.labelOf(chosen[0]);
  }

  #open(query = this.field.typed?.text ?? ''): void {
    if (!this.field.editable) return;
    this.#isOpen.value = true;
    this.#suggestions.search(query);
    // Where free text is an answer, Enter takes the text and not a suggestion.
    this.#active.value = query && !this.field.takesFreeText ? 0 : -1;
  }

  #close(): void {
    this.#isOpen.value = false;
    this.#keptSuggestions?.stop();
  }

  /** The option's place among the answers, or -1. */
  #indexOf(option: Option): number {
    return this.field.chosen.findIndex((value) => equal(this.field.optionFor(value)?.value ?? value, option.value));
  }

  readonly #isChosen = (option: Option): boolean => this.#indexOf(option) >= 0;

  /** The option whose label the text is, if there is just one. */
  #optionNamed(text: string): Option | undefined {
    const wanted = text.trim().toLowerCase();
    const found = this.#suggestions.shown.value.filter(
      ({ label, disabled }) => !disabled && label!.toLowerCase() === wanted,
    );
    return found.length === 1 ? found[0] : undefined;
  }

  #onInput({ target, inputType }: InputEvent): void {
    const text = (target as HTMLInputElement).value;
    this.#open(text);
    // Autofill has no input type, and wants no list.
    if (!inputType && !this.matches(':focus-within')) this.#close();
    this.#hasPastedTags = this.#isMany && !!inputType?.startsWith('insertFrom');
    if (this.#isMany) this.#typeAmongMany(text);
    else this.#typeOne(text);
  }

  /** The text is the answer at once, if it names an option or if free text is allowed. */
  #typeOne(text: string): void {
    const { field } = this;
    const named = this.#optionNamed(text);
    // An emptied box is no answer, even where an option has no label.
    if (!text.trim()) field.edit(undefined, { text });
    else if (named) field.edit(named.value, { text });
    else if (field.takesFreeText) field.edit(text, { text });
    else field.edit(undefined, { text, issue: error('unpicked') });
  }

  /** The answers stay as they are, until a comma ends a tag. */
  #typeAmongMany(text: string): void {
    const { field } = this;
    if (field.takesFreeText && TAG_SEPARATOR.test(text)) return this.#addTags(text);
    const isUnpicked = !field.takesFreeText && !!text.trim();
    field.edit(field.value, { text, issue: isUnpicked ? error('unpicked') : undefined });
  }

  #addTags(text: string): void {
    const { chosen } = this.field;
    const parts = text.split(TAG_SEPARATOR).map((part) => part.trim());
    const values = parts.filter(Boolean).map((part) => this.#optionNamed(part)?.value ?? part);
    const added = new Set(values.filter((value) => !chosen.some((other) => equal(other, value))));
    this.field.edit([...chosen, ...added]);
    const label = values.map((value) => this.labelOf(value)).join(this.t(words.comma));
    this.services.announce(this.t(choiceWords.added, { label }));
    this.#close();
    // The box must be emptied also where every tag was there already.
    this.requestUpdate();
  }

  readonly #pick = (option: Option): void => {
    const { field } = this;
    if (option.disabled) return;
    if (!this.#isMany) {
      field.edit(option.value);
    } else if (this.#isChosen(option)) {
      this.#remove(this.#indexOf(option));
    } else {
      field.edit([...field.chosen, option.value]);
      this.services.announce(this.t(choiceWords.added, { label: option.label }));
    }
    this.#close();
  };

  #remove(index: number): void {
    const { chosen, typed } = this.field;
    this.services.announce(this.t(choiceWords.removed, { label: this.labelOf(chosen[index]) }));
    const rest = chosen.filter((_, at) => at !== index);
    this.field.edit(rest, this.#isOpen.value ? undefined : typed);
    this.focus();
  }

  /** Takes what stands typed as an answer. Returns whether it could be one. */
  #takeTyped(): boolean {
    const { typed, takesFreeText } = this.field;
    const text = typed?.text.trim();
    if (!text) return false;
    const named = this.#optionNamed(text);
    if (named && !(this.#isMany && this.#isChosen(named))) this.#pick(named);
    else if (this.#isMany && (takesFreeText || named)) this.#addTags(text);
    else return false;
    return true;
  }

  /** Up from no option goes to the last one. */
  #moveActive(by: number): void {
    const { shown } = this.#suggestions;
    const from = this.#active.value;
    if (from + by >= shown.value.length - 1) this.#suggestions.showMore();
    const last = shown.value.length - 1;
    this.#active.value = by < 0 && from < 0 ? last : Math.max(Math.min(from + by, last), 0);
  }

  #onKey(event: KeyboardEvent): void {
    if (!event.isComposing && this.field.editable && this.#useKey(event)) event.preventDefault();
    this.#hasPastedTags = false;
  }

  /** Returns whether the key had a use here. */
  #useKey({ key, altKey }: KeyboardEvent): boolean {
    const isOpen = this.#isOpen.value;
    switch (key) {
      case 'ArrowDown':
      case 'ArrowUp':
        if (!isOpen) this.#open();
        // Opening may have made the best match active, which the same key must not pass.
        if (!altKey && (isOpen || this.#active.value < 0)) this.#moveActive(key === 'ArrowDown' ? 1 : -1);
        return true;
      case 'PageDown':
      case 'PageUp':
        if (isOpen && !altKey) this.#moveActive(key === 'PageDown' ? PAGE_STEP : -PAGE_STEP);
        return isOpen;
      case 'Enter':
        return this.#useEnter();
      case 'Escape':
        if (isOpen) this.#close();
        return isOpen;
      case 'Backspace':
        if (!this.#isMany || this.#text || !this.field.chosen.length) return false;
        this.#remove(this.field.chosen.length - 1);
        return true;
      default:
        return false;
    }
  }

  /** With nothing to take, Enter is left to submit the form. */
  #useEnter(): boolean {
    const isOpen = this.#isOpen.value;
    const active = this.#listed[this.#active.value];
    if (active) {
      this.#pick(active);
      return true;
    }
    if (!this.#isMany && !isOpen) return false;
    const isUsed = this.#takeTyped() || this.#hasPastedTags || (isOpen && !!this.field.typed?.issue);
    if (isUsed) this.requestUpdate();
    return isUsed;
  }

  /** A pasted column has line ends, which an input would turn into spaces. */
  #onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text') ?? '';
    if (!this.#isMany || !this.field.takesFreeText || !this.field.editable || !text.includes('\n')) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
    this.#addTags(value.slice(0, selectionStart!) + text + value.slice(selectionEnd!));
    this.#hasPastedTags = true;
  }

  #onBlur(): void {
    this.#hasPastedTags = false;
    this.#close();
    // This does not wait for a click to land, as an error does: Submit must find the last tag in the value.
    queueMicrotask(() => {
      if (this.isConnected && this.field.editable) this.#takeTyped();
    });
  }

  #onScroll({ target }: Event): void {
    const { scrollTop, clientHeight, scrollHeight } = target as HTMLElement;
    if (scrollTop + clientHeight > scrollHeight - NEAR_END && !this.#suggestions.loading) this.#suggestions.showMore();
  }

  /** A press beside the text, or in the list, leaves the focus in the input. */
  #keepFocus(event: Event): void {
    if (event.target !== this.input) event.preventDefault();
  }

  #onBoxClick({ target }: Event): void {
    if ((target as Element).closest('button')) return;
    this.focus();
    if (!this.#isOpen.value) this.#open();
    else if (target !== this.input) this.#close();
  }

  /** What the popup says about its options, such as why there are none. */
  get #status(): string {
    const { loading, isTooShort, shown, query } = this.#suggestions;
    const { remote, spec, takesFreeText } = this.field;
    if (loading) return this.t(choiceWords.loading);
    if (isTooShort) return takesFreeText ? '' : this.t(choiceWords.typeMore, { count: spec.search!.minChars });
    if (shown.value.length || takesFreeText || remote?.trouble) return '';
    return query.value ? this.t(choiceWords.noMatch, { query: query.value }) : this.t(choiceWords.none);
  }

  #drawChip(value: unknown, index: number): unknown {
    const label = this.labelOf(value);
    const remove = html`<button
      type="button"
      @click=${() => this.#remove(index)}
    >${glyph(CROSS)}<span class="df-unseen">${this.t(choiceWords.remove, { label })}</span></button>`;
    return html`<li class="df-chip"><span>${label}</span>${this.field.editable ? remove : nothing}</li>`;
  }

  #drawBox(): unknown {
    const { field } = this;
    const hasArrow = field.editable && (field.remote || field.options.length);
    const chips = this.#isMany ? field.chosen.map((value, index) => this.#drawChip(value, index)) : [];
    return html`
      <div
        class="df-box df-combobox ${hasArrow ? 'df-select' : ''}"
        @mousedown=${this.#keepFocus}
        @click=${this.#onBoxClick}
      >
        ${this.icon()}
        <div class="df-chips">
          ${chips.length ? html`<ul role="list">${chips}</ul>` : nothing}
          <input
            class="df-control"
            role="combobox"
            @input=${this.#onInput}
            @keydown=${this.#onKey}
            @paste=${this.#onPaste}
            @blur=${this.#onBlur}
          >
        </div>
        ${field.editable && !this.#isMany && this.#text ? drawClearTool(this, -1) : nothing}
      </div>`;
  }

  #drawMore(): unknown {
    const suggestions = this.#suggestions;
    if (!suggestions.hasMore || suggestions.loading) return nothing;
    return html`<button
      type="button"
      class="df-link"
      tabindex="-1"
      @click=${() => suggestions.showMore()}
    >${this.t(choiceWords.more)}</button>`;
  }

  protected drawInput(): unknown {
    const id = `${this.uid}-o`;
    const isOpen = this.#isOpen.value;
    const options = this.#listed;
    return html`
      ${this.#drawBox()}
      <div class="df-popup" popover="manual" @mousedown=${this.#keepFocus}>
        <div
          role="listbox"
          id=${id}
          tabindex="-1"
          aria-label=${this.t(choiceWords.found, { count: options.length })}
          aria-multiselectable=${this.#isMany}
          ?hidden=${!options.length}
          @scroll=${this.#onScroll}
        >
          ${drawOptions({ id, options, active: this.#active.value, isChosen: this.#isChosen, pick: this.#pick })}
        </div>
        <p class="df-hint" role="status">${isOpen ? this.#status : ''}</p>
        ${isOpen ? this.#drawMore() : nothing}
      </div>`;
  }

  protected override get inputAttributes(): Attributes {
    const { uid } = this;
    const listed = this.#listed;
    const active = this.#active.value;
    return {
      autocomplete: this.field.spec.autocomplete ?? 'off',
      'aria-autocomplete': 'list',
      'aria-expanded': String(listed.length > 0),
      'aria-controls': `${uid}-o`,
      'aria-activedescendant': !!listed[active] && `${uid}-o-${active}`,
    };
  }

  protected override updated(): void {
    super.updated();
    if (this.field.editable) return;
    // An open list would go on taking picks for a field that has been locked or hidden.
    this.#close();
    this.#popup.hide();
  }

  protected override syncInput(input: HTMLElement): void {
    showText(input as HTMLInputElement, this.#text);
    noteAnswer(this, this.#text);
    const hasContent = this.#isOpen.value && (this.#listed.length > 0 || !!this.#status);
    if (hasContent) this.#popup.show();
    else this.#popup.hide();
    const activeId = input.getAttribute('aria-activedescendant');
    if (activeId !== this.#scrolledTo) this.querySelector('[data-active]')?.scrollIntoView({ block: 'nearest' });
    this.#scrolledTo = activeId;
  }
}
