/** The panel of things that can be added to the form, with its search box. */
import { computed } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { nextId } from '../controls/dom.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { dependOn } from '../model/depend-on.js';
import { entriesOf, itemFor, type EntryGroup, type PaletteEntry } from './document/entries.js';
import { hasPages, holdsFields, type Item } from './document/item.js';
import { toolIcon, typeIcon } from './icons.js';
import { WorkspaceElement } from './workspace-element.js';

const NO_MATCH = -1;

const forSearch = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/** How well an entry matches what was typed. Lower is better. */
function rankOf({ label, key }: PaletteEntry, typed: string): number {
  const query = forSearch(typed);
  const name = forSearch(label);
  const bestFirst = [name === query, key === query, name.startsWith(query), name.includes(query), key.includes(query)];
  return bestFirst.indexOf(true);
}

/** The message that says where a pressed entry goes. */
function hintFor(selected: Item): string {
  if (selected.role === 'form') return words.addsAtEnd;
  return holdsFields(selected) || hasPages(selected) ? words.addsInside : words.addsAfter;
}

/** `<df-design-palette>`. Its entries are one stop for Tab after the search box; arrow keys go through them. */
export class Palette extends WorkspaceElement {
  static override properties = { query: { state: true } };

  declare private query: string;
  readonly #hintId = nextId();
  /** The entries depend on this alone of the design, so an edit does not draw them again. */
  readonly #dialect = computed(() => this.editor.design.value.dialect);
  readonly #hint = computed(() => {
    const { editor } = this;
    return editor.t(hintFor(editor.selected), { name: editor.containerName(editor.selected) });
  });

  #stopHint?: () => void;

  constructor() {
    super();
    this.query = '';
  }

  /** The hint follows every keystroke in a label, so it is written directly and the entries are not drawn again. */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopHint = this.#hint.subscribe((hint) => {
      this.querySelector('.dfd-search > p')!.textContent = hint;
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopHint?.();
  }

  /** The groups that have a match, with their matching entries. */
  get #groups(): EntryGroup[] {
    dependOn(this.#dialect);
    const matches = (entry: PaletteEntry): boolean => rankOf(entry, this.query) !== NO_MATCH;
    return entriesOf(this.editor)
      .map(([heading, entries]): EntryGroup => [heading, entries.filter(matches)])
      .filter(([, entries]) => entries.length);
  }

  /** What Enter in the search box adds. */
  #bestOf(groups: EntryGroup[]): PaletteEntry | undefined {
    const { query } = this;
    if (!query.trim()) return undefined;
    const matches = groups.flatMap(([, entries]) => entries);
    return matches.sort((first, second) => rankOf(first, query) - rankOf(second, query))[0];
  }

  #add(entry: PaletteEntry): void {
    const { space, editor } = this;
    if (!editor.add(itemFor(editor, entry))) return;
    this.query = '';
    space.tree = 'canvas';
    space.focusSelection();
  }

  #onSearch({ target }: Event): void {
    this.query = (target as HTMLInputElement).value;
  }

  #onSearchKey(event: KeyboardEvent): void {
    const best = event.key === 'Enter' && !event.isComposing && this.#bestOf(this.#groups);
    if (best) {
      event.preventDefault();
      this.#add(best);
    } else if (event.key === 'ArrowDown' && !event.altKey) {
      event.preventDefault();
      this.querySelector<HTMLElement>('[data-entry]')?.focus();
    }
  }

  #onEntryKey(event: KeyboardEvent): void {
    const current = event.target as HTMLElement;
    const buttons = [...this.querySelectorAll<HTMLElement>('[data-entry]')];
    const index = buttons.indexOf(current);
    const toRight = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
    const isInSameColumn = (other: HTMLElement): boolean => other.offsetLeft === current.offsetLeft;
    const destinations: Record<string, () => HTMLElement | null | undefined> = {
      ArrowRight: () => buttons[index + toRight],
      ArrowLeft: () => buttons[index - toRight],
      ArrowDown: () => buttons.slice(index + 1).find(isInSameColumn) ?? buttons[index + 1],
      ArrowUp: () => buttons.slice(0, index).findLast(isInSameColumn) ?? this.querySelector('input'),
      Home: () => buttons[0],
      End: () => buttons.at(-1),
    };
    if (!Object.hasOwn(destinations, event.key) || event.altKey) return;
    event.preventDefault();
    destinations[event.key]!()?.focus();
  }

  #drawSearch(): unknown {
    const label = this.editor.t(words.search);
    return html`
      <div class="dfd-search" @keydown=${this.#onSearchKey}>
        <div class="df-box">
          ${toolIcon('find')}
          <input
            class="df-control"
            type="search"
            autocomplete="off"
            aria-label=${label}
            placeholder=${label}
            aria-describedby=${this.#hintId}
            .value=${this.query}
            @input=${this.#onSearch}
          >
          <kbd aria-hidden="true">/</kbd>
        </div>
        <p class="df-hint" id=${this.#hintId}></p>
      </div>`;
  }

  #drawGroups(groups: EntryGroup[]): unknown {
    const best = this.#bestOf(groups);
    const tabStop = best ?? groups.flatMap(([, entries]) => entries)[0];
    // A drag reads `entry` from the button that it starts on.
    const drawEntry = (entry: PaletteEntry): unknown => html`
      <button
        type="button"
        data-entry=${entry.key}
        ?data-best=${entry === best}
        tabindex=${entry === tabStop ? 0 : -1}
        .entry=${entry}
        @click=${() => this.#add(entry)}
      >${typeIcon(entry.key)}<span>${entry.label}</span></button>`;
    return groups.map(
      ([heading, entries]) => html`
        <div class="dfd-entries" role="group" aria-label=${heading} @keydown=${this.#onEntryKey}>
          <p class="dfd-caption" aria-hidden="true">${heading}</p>
          ${entries.map(drawEntry)}
        </div>`,
    );
  }

  protected override render(): unknown {
    const groups = this.#groups;
    const noMatch = groups.length ? nothing : this.editor.t(words.noMatch, { query: this.query });
    return html`
      ${this.#drawSearch()}
      <p class="df-hint dfd-none" role="status">${noMatch}</p>
      ${this.#drawGroups(groups)}`;
  }
}
