/** The designer's commands. Keys, buttons and the menu all run these. */
import { html, nothing } from 'lit';
import { designerWords as words } from '../i18n/en/designer.js';
import { dependOn } from '../model/depend-on.js';
import { gapAfterStep, isMovable, type StepDirection } from './document/gaps.js';
import { typeOf, type Item } from './document/item.js';
import { usersOf } from './document/references.js';
import { designOf } from './document/type-designs.js';
import { toolIcon } from './icons.js';
import { ariaShortcut, keyCaps } from './key-names.js';
import type { Workspace } from './workspace.js';

interface DesignerCommand {
  /** As `key-names.ts` writes them. The first is the one that is shown. */
  shortcuts: [string, ...string[]];
  /** Whether it can be used now. Without this, it always can. */
  can?(space: Workspace): boolean;
  run(space: Workspace): void;
  /** It moves the focus itself. After any other, the focus is on the selection. */
  takesFocus?: boolean;
  /** Its key runs it even when it can't be used, so that it says why not. */
  explainsRefusal?: boolean;
  /** Its button keeps the focus, as it is often pressed several times. */
  isRepeated?: boolean;
  /** Its key works anywhere in the designer, and not only on an item. */
  isGlobal?: boolean;
}

/** The member that is edited in place, if the item has one that its dialect can save. */
export function textMember({ editor }: Workspace, item: Item): string | undefined {
  if (typeOf(item) === 'part') return undefined;
  const member = item.role === 'form' ? 'title' : designOf(item).editsInPlace;
  return member && editor.design.peek().dialect.hasMember(item, member) ? member : undefined;
}

/** Deletes an item, after a warning where others use it. */
export function askToDelete(space: Workspace, item: Item): void {
  const users = usersOf(space.editor.root, item);
  if (users.length) space.overlay.value = { kind: 'delete', item, users };
  else space.editor.remove(item.id);
}

const canMove = ({ editor }: Workspace): boolean => isMovable(editor.selected);

const step = (direction: StepDirection, shortcut: string): DesignerCommand => ({
  shortcuts: [shortcut],
  explainsRefusal: true,
  can({ editor }) {
    dependOn(editor.shape);
    return !!gapAfterStep(editor.root, editor.selectedId.value, direction);
  },
  run: ({ editor }) => editor.step(direction),
});

const TABLE = {
  find: { shortcuts: ['/'], takesFocus: true, isGlobal: true, run: (space) => void space.focusPanel('add') },
  rename: {
    shortcuts: ['Enter', 'F2'],
    takesFocus: true,
    can: (space) => !!textMember(space, space.editor.selected),
    run({ editor, editingId }) {
      editingId.value = editor.selectedId.peek();
    },
  },
  openProperties: { shortcuts: ['Alt+Enter'], takesFocus: true, run: (space) => void space.focusPanel('properties') },
  up: { ...step('up', 'Alt+ArrowUp'), isRepeated: true },
  down: { ...step('down', 'Alt+ArrowDown'), isRepeated: true },
  in: step('in', 'Alt+ArrowRight'),
  out: step('out', 'Alt+ArrowLeft'),
  duplicate: { shortcuts: ['Mod+d'], can: canMove, run: ({ editor }) => editor.duplicate() },
  cut: { shortcuts: ['Mod+x'], can: canMove, run: ({ editor }) => editor.copy(true) },
  copy: { shortcuts: ['Mod+c'], can: canMove, run: ({ editor }) => editor.copy() },
  paste: { shortcuts: ['Mod+v'], can: ({ editor }) => editor.canPaste, run: ({ editor }) => editor.paste() },
  delete: {
    shortcuts: ['Delete', 'Backspace'],
    can: ({ editor }) => editor.selected.role !== 'form' && editor.selected.role !== 'part',
    run: (space) => askToDelete(space, space.editor.selected),
  },
  undo: {
    shortcuts: ['Mod+z'],
    isRepeated: true,
    isGlobal: true,
    can: ({ editor }) => editor.canUndo,
    run: ({ editor }) => editor.undo(),
  },
  redo: {
    shortcuts: ['Mod+Shift+z', 'Mod+y'],
    isRepeated: true,
    isGlobal: true,
    can: ({ editor }) => editor.canRedo,
    run: ({ editor }) => editor.redo(),
  },
  shortcuts: {
    shortcuts: ['?'],
    takesFocus: true,
    isGlobal: true,
    run({ overlay }) {
      overlay.value = { kind: 'shortcuts' };
    },
  },
} satisfies Record<string, DesignerCommand>;

/** A command's name is also that of its icon, and of its label in the catalogue. */
export type CommandName = keyof typeof TABLE;

/** Every command, by name. */
export const COMMANDS: Record<CommandName, DesignerCommand> = TABLE;

/** In the order in which the list of shortcuts shows them. */
export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

/** The shortcut that is shown for a command. */
export const mainShortcut = (name: CommandName): string => COMMANDS[name].shortcuts[0];

/** The command that a shortcut runs, if any. */
export const commandFor = (shortcut: string): CommandName | undefined =>
  COMMAND_NAMES.find((name) => COMMANDS[name].shortcuts.includes(shortcut));

/** Whether a command can be used now. A template that asks is drawn again when the answer may have changed. */
export const canRun = (space: Workspace, name: CommandName): boolean => COMMANDS[name].can?.(space) ?? true;

/** Runs a command, and leaves the focus on the selection unless the command has given it to something else. */
export function runCommand(space: Workspace, name: CommandName): void {
  const command = COMMANDS[name];
  const isAllowed = canRun(space, name);
  if (isAllowed || command.explainsRefusal) command.run(space);
  const hasMovedFocus = (isAllowed && command.takesFocus) || space.overlay.peek();
  if (!hasMovedFocus) space.focusSelection();
}

/** An icon button for a command. It is never `disabled`, so that it keeps the focus when it can't be used any more. */
export function commandButton(space: Workspace, name: CommandName): unknown {
  const label = space.editor.t(words[name]);
  const shortcut = mainShortcut(name);

  function press(): void {
    if (!canRun(space, name)) return;
    runCommand(space, name);
    if (!COMMANDS[name].isRepeated) return;
    // A move may have drawn the button anew.
    space.element.querySelector<HTMLElement>(`button[data-command=${name}]`)?.focus({ preventScroll: true });
  }

  return html`
    <button
      type="button"
      class="dfd-tool"
      data-command=${name}
      aria-label=${label}
      aria-keyshortcuts=${ariaShortcut(shortcut)}
      aria-disabled=${canRun(space, name) ? nothing : 'true'}
      title="${label} (${keyCaps(shortcut).join('+')})"
      @click=${press}
    >${toolIcon(name)}</button>`;
}
