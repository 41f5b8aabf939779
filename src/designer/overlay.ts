import { keyed } from 'lit/directives/keyed.js';
import { html, nothing } from 'lit';
import { nextId } from '../controls/dom.js';
import { showPopup } from '../controls/popup.js';
import { redraw, SignalElement } from '../controls/signal-element.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { ariaKeys, canRun, COMMANDS, keyCaps, runCommand, type CommandName } from './commands.js';
import { toolIcon } from './icons.js';
import styles from './overlay.css';
import type { Overlay, Workspace } from './workspace.js';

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

const drawKeys = (keys: string): unknown => keyCaps(keys).map((cap) => html`<kbd>${cap}</kbd>`);

/** The menu of the selected item, and the designer's dialogs. */
export class OverlayElement extends SignalElement {
  static override sheets = [styles];

  space!: Workspace;
  readonly #uid = nextId();
  #open?: Overlay;
  #hide?: () => void;

  #close(then?: () => void): void {
    this.querySelector('dialog')?.close();
    this.space.overlay.value = undefined;
    redraw();
    then?.();
  }

  #onMenuKey(event: KeyboardEvent): void {
    const items = [...this.querySelectorAll<HTMLElement>('[role=menuitem]')];
    const at = items.indexOf(event.target as HTMLElement);
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined && !/^(Escape|Tab)$/.test(event.key)) return;
    event.preventDefault();
    if (to === undefined) this.#close(() => this.space.focusSelection());
    else items.at(to % items.length)!.focus();
  }

  #drawMenu(): unknown {
    const { space } = this;
    const left = ({ relatedTarget }: FocusEvent): void => {
      if (!this.contains(relatedTarget as Node))
        queueMicrotask(() => space.overlay.peek()?.kind === 'menu' && this.#close());
    };
    // Safari gives a pressed button no focus, which would close the menu before the click.
    return html`
      <div class="dfd-menu" role="menu" popover="manual" aria-label=${space.editor.t(words.more)} @keydown=${this.#onMenuKey} @focusout=${left} @mousedown=${(event: Event) => event.preventDefault()}>
        ${MENU.filter((name) => canRun(space, name)).map(
          (name) => html`
          <button type="button" role="menuitem" tabindex="-1" aria-keyshortcuts=${ariaKeys(name)} @click=${() => this.#close(() => runCommand(space, name))}>
            ${toolIcon(name)}<span>${space.editor.t(words[name])}</span><span class="dfd-keys" aria-hidden="true">${drawKeys(COMMANDS[name].keys[0]!)}</span>
          </button>`,
        )}
      </div>`;
  }

  #drawDialog(title: string, body: unknown, action: unknown = nothing): unknown {
    const { editor, overlay } = this.space;
    const shown = overlay.peek();
    const closed = (): unknown => overlay.peek() === shown && (overlay.value = undefined);
    return html`
      <dialog class="dfd-dialog" role=${action === nothing ? nothing : 'alertdialog'} aria-labelledby=${this.#uid} aria-describedby=${action === nothing ? nothing : `${this.#uid}b`} @close=${closed}>
        <p class="dfd-dialog-title" id=${this.#uid}>${title}</p>
        <div class="dfd-dialog-body" id="${this.#uid}b" tabindex=${action === nothing ? 0 : nothing}>${body}</div>
        <div class="df-actions"><button type="button" class="df-button" autofocus @click=${() => this.#close()}>${editor.t(action === nothing ? words.close : words.cancel)}</button>${action}</div>
      </dialog>`;
  }

  #draw(overlay: Overlay): unknown {
    const { space } = this;
    const { editor } = space;
    if (overlay.kind === 'menu') return this.#drawMenu();
    if (overlay.kind === 'delete') {
      const confirm = (): void => this.#close(() => (editor.remove(overlay.item.id), space.focusSelection()));
      return this.#drawDialog(
        editor.t(words.deleteUsed, { name: editor.nameOf(overlay.item) }),
        html`<p>${editor.t(words.usedBy)}</p><ul>${overlay.users.map((user) => html`<li>${editor.nameOf(user)}</li>`)}</ul>`,
        html`<button type="button" class="df-button" data-variant="danger" @click=${confirm}>${editor.t(words.deleteAnyway)}</button>`,
      );
    }
    if (overlay.kind === 'problems') {
      const problems = space.problems.value;
      const show = (id: number) => (): void =>
        this.#close(() => (editor.select(id), space.showSelection(), void space.focusPanel('properties')));
      return this.#drawDialog(
        editor.t(words.problems, { count: problems.length }),
        problems.slice(0, 200).map(
          ({ item, severity, text }) => html`
        <p class="df-message" data-severity=${severity}><span><button type="button" class="df-link" @click=${show(item.id)}>${editor.nameOf(item)}</button> <span lang="en">${text}</span></span></p>`,
        ),
      );
    }
    const rows: [string, string][] = [
      [words.keyPrevious, 'ArrowUp+ArrowDown'],
      [words.keyParent, 'ArrowLeft+ArrowRight'],
      [words.keyEnds, 'Home+End'],
      ...(Object.keys(COMMANDS) as CommandName[]).map((name): [string, string] => [
        words[name],
        COMMANDS[name].keys[0]!,
      ]),
      [words.more, 'Shift+F10'],
      [words.keyBack, 'Escape'],
    ];
    return this.#drawDialog(
      editor.t(words.shortcuts),
      html`<dl>${rows.map(([key, keys]) => html`<div><dt>${editor.t(key)}</dt><dd class="dfd-keys">${drawKeys(keys)}</dd></div>`)}</dl>`,
    );
  }

  protected override render(): unknown {
    const overlay = this.space.overlay.value;
    return overlay ? keyed(overlay, this.#draw(overlay)) : nothing;
  }

  protected override updated(): void {
    const overlay = this.space.overlay.peek();
    if (overlay === this.#open) return;
    this.#open = overlay;
    this.#hide = void this.#hide?.();
    this.querySelector('dialog')?.showModal();
    if (overlay?.kind !== 'menu') return;
    this.#hide = showPopup(overlay.anchor, this.querySelector('.dfd-menu')!, 'bottom-end');
    this.querySelector<HTMLElement>('[role=menuitem]')!.focus({ preventScroll: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hide = void this.#hide?.();
    this.space.overlay.value = undefined;
  }
}
