import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { equal } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { choiceWords } from '../../i18n/en/choices.js';
import { words } from '../../i18n/en/form.js';
import { error } from '../../model/issue.js';
import { Control } from '../../controls/control.js';
import { CROSS, glyph, showText, type Attributes } from '../../controls/dom.js';
import { showPopup } from '../../controls/popup.js';
import styles from './combobox.css';
import { drawOptions } from './listbox.js';
import { Suggestions } from './suggestions.js';

/** A search box over options, for one answer or, as chips, for many. */
export default class Combobox extends Control {
  static override sheets = [styles];

  readonly #isOpen = signal(false);
  /** The index of the option that Enter picks, or -1. */
  readonly #active = signal(-1);
  #kept?: Suggestions;
  #hide?: () => void;
  #scrolledTo?: string | null;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#close();
    this.#hide = void this.#hide?.();
  }

  get #suggestions(): Suggestions {
    return this.#kept?.field === this.field
      ? this.#kept
      : (this.#kept = new Suggestions(this.field, this.services.locale));
  }

  get #isMany(): boolean {
    return this.field.holdsMany;
  }

  get #text(): string {
    const { typed, chosen } = this.field;
    return typed?.text ?? (this.#isMany || !chosen.length ? '' : this.labelOf(chosen[0]));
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
    this.#kept?.stop();
  }

  /** The option's place among the answers, or -1. */
  #indexOf(option: Option): number {
    return this.field.chosen.findIndex((value) => equal(this.field.optionFor(value)?.value ?? value, option.value));
  }

  #isChosen = (option: Option): boolean => this.#indexOf(option) >= 0;

  /** The option whose label the text is, if there is just one. */
  #named(text: string): Option | undefined {
    const wanted = text.trim().toLowerCase();
    const found = this.#suggestions.shown.value.filter(
      ({ label, disabled }) => !disabled && label!.toLowerCase() === wanted,
    );
    return found.length === 1 ? found[0] : undefined;
  }

  #type({ target, inputType }: InputEvent): void {
    const { field } = this;
    const text = (target as HTMLInputElement).value;
    this.#open(text);
    // Autofill has no input type, and wants no list.
    if (!inputType && !this.matches(':focus-within')) this.#close();
    const named = this.#named(text);
    const isAnswer = !text.trim() || field.takesFreeText || (!this.#isMany && !!named);
    const issue = isAnswer ? undefined : error('unpicked');
    if (!this.#isMany)
      field.edit(named ? named.value : field.takesFreeText && text.trim() ? text : undefined, { text, issue });
    else if (field.takesFreeText && /[,\n]/.test(text)) this.#addText(text);
    else field.edit(field.value, { text, issue });
  }

  #addText(text: string): void {
    const values = text
      .split(/[,\n]/)
      .map((part) => part.trim())
      .filter(Boolean)
      .map((part) => this.#named(part)?.value ?? part);
    const { chosen } = this.field;
    this.field.edit([...chosen, ...new Set(values.filter((value) => !chosen.some((other) => equal(other, value))))]);
    this.services.announce(
      this.t(choiceWords.added, { label: values.map((value) => this.labelOf(value)).join(this.t(words.comma)) }),
    );
    this.#close();
    this.requestUpdate();
  }

  #pick = (option: Option): void => {
    const { field } = this;
    if (option.disabled) return;
    if (!this.#isMany) field.edit(option.value);
    else if (this.#isChosen(option)) this.#remove(this.#indexOf(option));
    else {
      field.edit([...field.chosen, option.value]);
      this.services.announce(this.t(choiceWords.added, { label: option.label }));
    }
    this.#close();
  };

  #remove(index: number): void {
    const { chosen } = this.field;
    this.services.announce(this.t(choiceWords.removed, { label: this.labelOf(chosen[index]) }));
    this.field.edit(
      chosen.filter((_, at) => at !== index),
      this.#isOpen.value ? undefined : this.field.typed,
    );
    this.focus();
  }

  /** Takes what stands typed as the answer, where it can be one. */
  #settle(): boolean {
    const { typed, takesFreeText } = this.field;
    const text = typed?.text.trim();
    const named = text && this.#named(text);
    if (named && !(this.#isMany && this.#isChosen(named))) this.#pick(named);
    else if (text && this.#isMany && (takesFreeText || named)) this.#addText(text);
    else return false;
    return true;
  }

  #move(by: number): void {
    const { shown } = this.#suggestions;
    if (this.#active.value + by >= shown.value.length - 1) this.#suggestions.showMore();
    const last = shown.value.length - 1;
    this.#active.value = by < 0 && this.#active.value < 0 ? last : Math.max(Math.min(this.#active.value + by, last), 0);
  }

  #press(event: KeyboardEvent): void {
    const { key, isComposing, altKey } = event;
    const isOpen = this.#isOpen.value;
    const active = isOpen ? this.#suggestions.shown.value[this.#active.value] : undefined;
    const by = { ArrowDown: 1, ArrowUp: -1, PageDown: isOpen && 10, PageUp: isOpen && -10 }[key];
    if (isComposing || !this.field.editable) return;
    if (by) {
      if (!isOpen) this.#open();
      if (!altKey && (isOpen || this.#active.value < 0)) this.#move(by);
    } else if (key === 'Enter' && active) this.#pick(active);
    // With nothing to take, Enter is left to submit the form.
    else if (key === 'Enter' && (this.#isMany || isOpen) && (this.#settle() || (isOpen && this.field.typed?.issue)))
      this.requestUpdate();
    else if (key === 'Escape' && isOpen) this.#close();
    else if (key === 'Backspace' && this.#isMany && !this.#text && this.field.chosen.length)
      this.#remove(this.field.chosen.length - 1);
    else return;
    event.preventDefault();
  }

  /** A pasted column has line ends, which an input would turn into spaces. */
  #paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text') ?? '';
    if (!this.#isMany || !this.field.takesFreeText || !this.field.editable || !text.includes('\n')) return;
    event.preventDefault();
    this.#addText(this.#text + text);
  }

  #blur(): void {
    this.#close();
    // Not put off like an error: a click on Submit must find the last tag in the value.
    queueMicrotask(() => this.isConnected && this.field.editable && this.#settle());
  }

  #scroll({ target }: Event): void {
    const { scrollTop, clientHeight, scrollHeight } = target as HTMLElement;
    if (scrollTop + clientHeight > scrollHeight - 80 && !this.#suggestions.loading) this.#suggestions.showMore();
  }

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
    const remove = html`<button type="button" @click=${() => this.#remove(index)}>${glyph(CROSS)}<span class="df-unseen">${this.t(choiceWords.remove, { label })}</span></button>`;
    return html`<li class="df-chip"><span>${label}</span>${this.field.editable ? remove : nothing}</li>`;
  }

  protected drawInput(): unknown {
    const { field, uid } = this;
    const isOpen = this.#isOpen.value;
    const suggestions = this.#suggestions;
    const options = isOpen ? suggestions.shown.value : [];
    const keepFocus = (event: Event): unknown => event.target === this.input || event.preventDefault();
    const toggle = ({ target }: Event): void => {
      if ((target as Element).closest('button')) return;
      this.focus();
      if (!isOpen) this.#open();
      else if (target !== this.input) this.#close();
    };
    const clear = (): void => (field.edit(undefined), this.focus());
    return html`
      <div class="df-box df-combobox ${field.editable && (field.remote || field.options.length) ? 'df-select' : ''}" @mousedown=${keepFocus} @click=${toggle}>
        ${this.icon()}
        <div class="df-chips">
          ${this.#isMany && field.chosen.length ? html`<ul role="list">${field.chosen.map((value, index) => this.#drawChip(value, index))}</ul>` : nothing}
          <input class="df-control" role="combobox" @input=${this.#type} @keydown=${this.#press} @paste=${this.#paste} @blur=${this.#blur}>
        </div>
        ${
          field.editable && !this.#isMany && this.#text
            ? html`<button type="button" class="df-tool" tabindex="-1" aria-describedby="${uid}-l" @click=${clear}>${glyph(CROSS)}<span class="df-unseen">${this.t(words.clear)}</span></button>`
            : nothing
        }
      </div>
      <div class="df-popup" popover="manual" @mousedown=${keepFocus}>
        <div role="listbox" id="${uid}-o" tabindex="-1" aria-label=${this.t(choiceWords.found, { count: options.length })} aria-multiselectable=${this.#isMany} ?hidden=${!options.length} @scroll=${this.#scroll}>
          ${drawOptions({ id: `${uid}-o`, options, active: this.#active.value, isChosen: this.#isChosen, pick: this.#pick })}
        </div>
        <p class="df-hint" role="status">${isOpen ? this.#status : ''}</p>
        ${
          isOpen && suggestions.hasMore && !suggestions.loading
            ? html`<button type="button" class="df-link" tabindex="-1" @click=${() => suggestions.showMore()}>${this.t(choiceWords.more)}</button>`
            : nothing
        }
      </div>`;
  }

  protected override get inputAttributes(): Attributes {
    const { uid } = this;
    const shown = this.#isOpen.value ? this.#suggestions.shown.value : [];
    const active = this.#active.value;
    return {
      autocomplete: this.field.spec.autocomplete ?? 'off',
      'aria-autocomplete': 'list',
      'aria-expanded': String(shown.length > 0),
      'aria-controls': `${uid}-o`,
      'aria-activedescendant': !!shown[active] && `${uid}-o-${active}`,
    };
  }

  protected override updated(): void {
    super.updated();
    if (this.field.editable) return;
    // An open list would go on taking picks for a field that has been locked or hidden.
    this.#close();
    this.#hide = void this.#hide?.();
  }

  protected override syncInput(input: HTMLElement): void {
    showText(input as HTMLInputElement, this.#text);
    const hasContent = this.#isOpen.value && (this.#suggestions.shown.value.length > 0 || !!this.#status);
    if (hasContent) this.#hide ??= showPopup(this.querySelector('.df-box')!, this.querySelector('.df-popup')!);
    else this.#hide = void this.#hide?.();
    if (input.getAttribute('aria-activedescendant') !== this.#scrolledTo)
      this.querySelector('[data-active]')?.scrollIntoView({ block: 'nearest' });
    this.#scrolledTo = input.getAttribute('aria-activedescendant');
  }
}
