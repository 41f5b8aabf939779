import { computed, signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { nextId } from '../controls/dom.js';
import { SignalElement } from '../controls/signal-element.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { entriesOf, itemFor, type Entry } from './document/entries.js';
import { hasPages, holdsFields } from './document/item.js';
import { toolIcon, typeIcon } from './icons.js';
import type { Workspace } from './workspace.js';

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/** The things that can be added. It is one stop for Tab after its search box; arrow keys go through it. */
export class Palette extends SignalElement {
  space!: Workspace;
  readonly #uid = nextId();
  readonly #query = signal('');
  readonly #dialect = computed(() => this.space.editor.design.value.dialect);
  readonly #hint = computed(() => {
    const { editor } = this.space;
    const { selected } = editor;
    const key =
      selected.role === 'form'
        ? words.addsAtEnd
        : holdsFields(selected) || hasPages(selected)
          ? words.addsInside
          : words.addsAfter;
    return editor.t(key, { name: editor.placeName(selected) });
  });

  #stopHint?: () => void;

  /** Lower is better; -1 for no match. */
  #rank({ label, key }: Entry): number {
    const [query, name] = [plain(this.#query.value), plain(label)];
    return [name === query, key === query, name.startsWith(query), name.includes(query), key.includes(query)].indexOf(
      true,
    );
  }

  get #groups(): [string, Entry[]][] {
    void this.#dialect.value;
    const groups = entriesOf(this.space.editor).map(([heading, entries]): [string, Entry[]] => [
      heading,
      entries.filter((entry) => this.#rank(entry) >= 0),
    ]);
    return groups.filter(([, entries]) => entries.length);
  }

  /** What Enter in the search box adds. */
  #best(groups: [string, Entry[]][]): Entry | undefined {
    return this.#query.value.trim()
      ? groups.flatMap(([, entries]) => entries).sort((a, b) => this.#rank(a) - this.#rank(b))[0]
      : undefined;
  }

  #add(entry: Entry): void {
    const { space } = this;
    if (!space.editor.add(itemFor(space.editor, entry))) return;
    this.#query.value = '';
    space.tree = 'canvas';
    space.focusSelection();
  }

  #onKey(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const buttons = [...this.querySelectorAll<HTMLElement>('[data-entry]')];
    const at = buttons.indexOf(target);
    const best = event.key === 'Enter' && at < 0 && !event.isComposing && this.#best(this.#groups);
    if (best) {
      event.preventDefault();
      return this.#add(best);
    }
    const forward = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
    const isInLine = (other: HTMLElement): boolean => other.offsetLeft === target.offsetLeft;
    const moves: Record<string, () => HTMLElement | null | undefined> =
      at < 0
        ? { ArrowDown: () => buttons[0] }
        : {
            ArrowRight: () => buttons[at + forward],
            ArrowLeft: () => buttons[at - forward],
            ArrowDown: () => buttons.slice(at + 1).find(isInLine) ?? buttons[at + 1],
            ArrowUp: () => buttons.slice(0, at).findLast(isInLine) ?? this.querySelector('input'),
            Home: () => buttons[0],
            End: () => buttons.at(-1),
          };
    if (!Object.hasOwn(moves, event.key) || event.altKey) return;
    event.preventDefault();
    moves[event.key]!()?.focus();
  }

  protected override render(): unknown {
    const { editor } = this.space;
    const groups = this.#groups;
    const best = this.#best(groups);
    const first = best ?? groups[0]?.[1][0];
    const search = ({ target }: Event): unknown => (this.#query.value = (target as HTMLInputElement).value);
    return html`
      <div class="dfd-search" @keydown=${this.#onKey}>
        <div class="df-box">
          ${toolIcon('find')}
          <input class="df-control" type="search" autocomplete="off" aria-label=${editor.t(words.search)} placeholder=${editor.t(words.search)} aria-describedby=${this.#uid} .value=${this.#query.value} @input=${search}>
          <kbd aria-hidden="true">/</kbd>
        </div>
        <p class="df-hint" id=${this.#uid}></p>
      </div>
      <p class="df-hint dfd-none" role="status">${groups.length ? nothing : editor.t(words.noMatch, { query: this.#query.value })}</p>
      ${groups.map(
        ([heading, entries]) => html`
        <div class="dfd-entries" role="group" aria-label=${heading} @keydown=${this.#onKey}>
          <p class="dfd-caption" aria-hidden="true">${heading}</p>
          ${entries.map(
            (entry) => html`
            <button type="button" data-entry=${entry.key} ?data-best=${entry === best} tabindex=${entry === first ? 0 : -1} .entry=${entry} @click=${() => this.#add(entry)}>${typeIcon(entry.key)}<span>${entry.label}</span></button>`,
          )}
        </div>`,
      )}`;
  }

  /** The hint follows every keystroke in a label, and so is kept apart from the entries. */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopHint = this.#hint.subscribe((hint) => (this.querySelector('.dfd-search > p')!.textContent = hint));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopHint?.();
  }
}
