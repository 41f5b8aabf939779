/** What opens over the designer: the menu of the selected item, and the dialogs. */
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { nextId } from '../controls/dom.js';
import { showPopup } from '../controls/popup.js';
import { redraw } from '../controls/signal-element.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { canRun, COMMAND_NAMES, mainShortcut, runCommand, type CommandName } from './commands.js';
import type { Item } from './document/item.js';
import { toolIcon } from './icons.js';
import { ariaShortcut, keyCaps } from './key-names.js';
import styles from './overlay.css';
import { WorkspaceElement } from './workspace-element.js';
import { MOST_DIAGNOSTICS_SHOWN, type DesignProblem, type Overlay } from './workspace.js';

const MENU: CommandName[] = [
  'rename',
  'openProperties',
  'up',
  'down',
  'in',
  'out',
  'duplicate',
  'cut',
  'copy',
  'paste',
  'delete',
];

/** The rows of the dialog that lists the keys. */
const KEY_HELP = [
  { message: words.keyPrevious, keys: 'ArrowUp+ArrowDown' },
  { message: words.keyParent, keys: 'ArrowLeft+ArrowRight' },
  { message: words.keyEnds, keys: 'Home+End' },
  ...COMMAND_NAMES.map((name) => ({ message: words[name], keys: mainShortcut(name) })),
  { message: words.more, keys: 'Shift+F10' },
  { message: words.keyBack, keys: 'Escape' },
];

const drawKeys = (keys: string): unknown => keyCaps(keys).map((cap) => html`<kbd>${cap}</kbd>`);

/** Safari gives a pressed button no focus, so the menu would lose the focus, and close before the click. */
const keepFocus = (event: MouseEvent): void => event.preventDefault();

/** `<df-design-overlay>` draws the workspace's `overlay`. */
export class OverlayElement extends WorkspaceElement {
  static override sheets = [styles];

  readonly #titleId = nextId();
  /** The overlay that has been opened, so that drawing it again does not open it again. */
  #opened?: Overlay;
  #hideMenu?: () => void;

  /** Closes at once, so that what follows can move the focus. */
  #close(): void {
    this.querySelector('dialog')?.close();
    this.space.overlay.value = undefined;
    redraw();
  }

  #onMenuKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' || event.key === 'Tab') {
      event.preventDefault();
      this.#close();
      this.space.focusSelection();
      return;
    }
    const items = [...this.querySelectorAll<HTMLElement>('[role=menuitem]')];
    const index = items.indexOf(event.target as HTMLElement);
    const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    items.at(next % items.length)!.focus();
  }

  #onMenuBlur({ relatedTarget }: FocusEvent): void {
    if (this.contains(relatedTarget as Node)) return;
    // The focus also leaves while the menu is being removed, when it is too late to close it.
    queueMicrotask(() => {
      if (this.space.overlay.peek()?.kind === 'menu') this.#close();
    });
  }

  #drawMenuItem(name: CommandName): unknown {
    const shortcut = mainShortcut(name);
    const keys = html`<span class="dfd-keys" aria-hidden="true">${drawKeys(shortcut)}</span>`;
    const run = (): void => {
      this.#close();
      runCommand(this.space, name);
    };
    return html`
      <button type="button" role="menuitem" tabindex="-1" aria-keyshortcuts=${ariaShortcut(shortcut)} @click=${run}>
        ${toolIcon(name)}<span>${this.editor.t(words[name])}</span>${keys}
      </button>`;
  }

  #drawMenu(): unknown {
    const usable = MENU.filter((name) => canRun(this.space, name));
    return html`
      <div
        class="dfd-menu"
        role="menu"
        popover="manual"
        aria-label=${this.editor.t(words.more)}
        @keydown=${this.#onMenuKey}
        @focusout=${this.#onMenuBlur}
        @mousedown=${keepFocus}
      >
        ${usable.map((name) => this.#drawMenuItem(name))}
      </div>`;
  }

  /** With a `confirmButton` it asks a question, and can be cancelled. Without one, it is read and closed. */
  #drawDialog(title: string, body: unknown, confirmButton?: unknown): unknown {
    const { overlay } = this.space;
    const shown = overlay.peek();
    const bodyId = `${this.#titleId}b`;
    // The event comes late, when another overlay may have opened.
    const onClose = (): void => {
      if (overlay.peek() === shown) overlay.value = undefined;
    };
    return html`
      <dialog
        class="dfd-dialog"
        role=${confirmButton ? 'alertdialog' : nothing}
        aria-labelledby=${this.#titleId}
        aria-describedby=${confirmButton ? bodyId : nothing}
        @close=${onClose}
      >
        <p class="dfd-dialog-title" id=${this.#titleId}>${title}</p>
        <div class="dfd-dialog-body" id=${bodyId} tabindex=${confirmButton ? nothing : 0}>${body}</div>
        <div class="df-actions">
          <button
            type="button"
            class="df-button"
            autofocus
            @click=${this.#close}
          >${this.editor.t(confirmButton ? words.cancel : words.close)}</button>${confirmButton ?? nothing}
        </div>
      </dialog>`;
  }

  #drawDeleteWarning(item: Item, users: Item[]): unknown {
    const { editor } = this;
    const confirm = (): void => {
      this.#close();
      editor.remove(item.id);
      this.space.focusSelection();
    };
    const body = html`
      <p>${editor.t(words.usedBy)}</p>
      <ul>${users.map((user) => html`<li>${editor.nameOf(user)}</li>`)}</ul>`;
    const button = html`<button
      type="button"
      class="df-button"
      data-variant="danger"
      @click=${confirm}
    >${editor.t(words.deleteAnyway)}</button>`;
    return this.#drawDialog(editor.t(words.deleteUsed, { name: editor.nameOf(item) }), body, button);
  }

  #drawProblem({ item, severity, text }: DesignProblem): unknown {
    const { space, editor } = this;
    const goToItem = (): void => {
      this.#close();
      editor.select(item.id);
      space.showSelection();
      void space.focusPanel('properties');
    };
    const link = html`<button type="button" class="df-link" @click=${goToItem}>${editor.nameOf(item)}</button>`;
    return html`
      <p class="df-message" data-severity=${severity}><span>${link} <span lang="en">${text}</span></span></p>`;
  }

  #drawProblems(): unknown {
    const problems = this.space.problems.value;
    const body = problems.slice(0, MOST_DIAGNOSTICS_SHOWN).map((problem) => this.#drawProblem(problem));
    return this.#drawDialog(this.editor.t(words.problems, { count: problems.length }), body);
  }

  #drawShortcuts(): unknown {
    const { editor } = this;
    const rows = KEY_HELP.map(
      ({ message, keys }) => html`<div><dt>${editor.t(message)}</dt><dd class="dfd-keys">${drawKeys(keys)}</dd></div>`,
    );
    return this.#drawDialog(editor.t(words.shortcuts), html`<dl>${rows}</dl>`);
  }

  #draw(overlay: Overlay): unknown {
    switch (overlay.kind) {
      case 'menu':
        return this.#drawMenu();
      case 'delete':
        return this.#drawDeleteWarning(overlay.item, overlay.users);
      case 'problems':
        return this.#drawProblems();
      case 'shortcuts':
        return this.#drawShortcuts();
    }
  }

  protected override render(): unknown {
    const overlay = this.space.overlay.value;
    return overlay ? keyed(overlay, this.#draw(overlay)) : nothing;
  }

  protected override updated(): void {
    const overlay = this.space.overlay.peek();
    if (overlay === this.#opened) return;
    this.#opened = overlay;
    this.#releaseMenu();
    this.querySelector('dialog')?.showModal();
    if (overlay?.kind !== 'menu') return;
    this.#hideMenu = showPopup(overlay.anchor, this.querySelector('.dfd-menu')!, 'bottom-end');
    this.querySelector<HTMLElement>('[role=menuitem]')!.focus({ preventScroll: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#releaseMenu();
    this.space.overlay.value = undefined;
  }

  #releaseMenu(): void {
    this.#hideMenu?.();
    this.#hideMenu = undefined;
  }
}
