import { html, nothing } from 'lit';
import { designerWords as words } from '../i18n/en/designer.js';
import { isMovable, stepFrom, type Direction } from './document/edits.js';
import { kindOf, typeOf, type Item } from './document/item.js';
import { usersOf } from './document/references.js';
import { toolIcon } from './icons.js';
import type { Workspace } from './workspace.js';

/** Something that a key, a button and a menu all do. */
interface Command {
  /** The first is the one that is shown. `Mod` is Command on Apple's devices, and else Control. */
  keys: string[];
  can?(space: Workspace): boolean;
  run(space: Workspace): void;
  /** It moves the focus itself. */
  takesFocus?: boolean;
}

const IS_APPLE = /Mac|iPhone|iPad/.test(globalThis.navigator?.platform);
const SIGNS: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
  ...(IS_APPLE ? { Mod: '⌘', Alt: '⌥' } : { Mod: 'Ctrl' }),
};

export const keyCaps = (keys: string): string[] =>
  keys.split('+').map((key) => SIGNS[key] ?? (key.length === 1 ? key.toUpperCase() : key));

/** The member that is edited in place, if the item has one. */
export function textMember({ editor }: Workspace, item: Item): string | undefined {
  const type = typeOf(item);
  const member = item.role === 'form' ? 'title' : kindOf(item) === 'content' && type !== 'button' ? 'text' : 'label';
  return /^(row|column|part|image|icon|iframe)$/.test(type) || !editor.design.peek().dialect.hasMember(item, member)
    ? undefined
    : member;
}

/** Deletes an item, after a warning where others use it. */
export function askToDelete(space: Workspace, item: Item): void {
  const users = usersOf(space.editor.root, item);
  if (users.length) space.overlay.value = { kind: 'delete', item, users };
  else space.editor.remove(item.id);
}

const canMove = ({ editor }: Workspace): boolean => isMovable(editor.selected);

const step = (direction: Direction, key: string): Command => ({
  keys: [`Alt+${key}`],
  can({ editor }) {
    void editor.shape.value;
    return !!stepFrom(editor.root, editor.selectedId.value, direction);
  },
  run: ({ editor }) => editor.step(direction),
});

const TABLE = {
  find: { keys: ['/'], takesFocus: true, run: (space) => void space.focusPanel('add') },
  rename: {
    keys: ['Enter', 'F2'],
    takesFocus: true,
    can: (space) => !!textMember(space, space.editor.selected),
    run: (space) => (space.editingId.value = space.editor.selectedId.peek()),
  },
  openProperties: { keys: ['Alt+Enter'], takesFocus: true, run: (space) => void space.focusPanel('properties') },
  up: step('up', 'ArrowUp'),
  down: step('down', 'ArrowDown'),
  in: step('in', 'ArrowRight'),
  out: step('out', 'ArrowLeft'),
  duplicate: { keys: ['Mod+d'], can: canMove, run: ({ editor }) => editor.duplicate() },
  cut: { keys: ['Mod+x'], can: canMove, run: ({ editor }) => editor.copy(true) },
  copy: { keys: ['Mod+c'], can: canMove, run: ({ editor }) => editor.copy() },
  paste: { keys: ['Mod+v'], can: ({ editor }) => editor.canPaste, run: ({ editor }) => editor.paste() },
  delete: {
    keys: ['Delete', 'Backspace'],
    can: ({ editor }) => !/^(form|part)$/.test(editor.selected.role),
    run: (space) => askToDelete(space, space.editor.selected),
  },
  undo: { keys: ['Mod+z'], can: ({ editor }) => editor.canUndo, run: ({ editor }) => void editor.undo() },
  redo: {
    keys: ['Mod+Shift+z', 'Mod+y'],
    can: ({ editor }) => editor.canRedo,
    run: ({ editor }) => void editor.redo(),
  },
  shortcuts: { keys: ['?'], takesFocus: true, run: (space) => (space.overlay.value = { kind: 'shortcuts' }) },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof TABLE;

export const COMMANDS: Record<CommandName, Command> = TABLE;

export const canRun = (space: Workspace, name: CommandName): boolean => COMMANDS[name].can?.(space) ?? true;

/** `key` is the event's own, or its mirror image where text runs from the right. */
export function commandFor(
  { code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent,
  key: string,
): CommandName | undefined {
  // On a keyboard without Latin letters, a shortcut goes by the key's place.
  const letter = /^[a-z]$/i.test(key)
    ? key.toLowerCase()
    : /^\p{L}$/u.test(key)
      ? code.replace('Key', '').toLowerCase()
      : undefined;
  const hasShift = shiftKey && (!!letter || key.length > 1);
  const pressed = [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', hasShift && 'Shift', letter ?? key]
    .filter(Boolean)
    .join('+');
  return (Object.keys(COMMANDS) as CommandName[]).find((name) => COMMANDS[name].keys.includes(pressed));
}

/** Runs a command, and leaves the focus on the selection. A step that can't be made says so. */
export function runCommand(space: Workspace, name: CommandName): void {
  const command = COMMANDS[name];
  const isAllowed = canRun(space, name);
  if (isAllowed || /^(up|down|in|out)$/.test(name)) command.run(space);
  if (!(isAllowed && command.takesFocus) && !space.overlay.peek()) space.focusSelection();
}

export const ariaKeys = (name: CommandName): string =>
  COMMANDS[name].keys[0]!.replace('Mod', IS_APPLE ? 'Meta' : 'Control');

/** An icon button. It keeps the focus when it can't be used any more, and through the move that it makes. */
export function commandButton(space: Workspace, name: CommandName): unknown {
  const label = space.editor.t(words[name]);
  const press = (): void => {
    if (!canRun(space, name)) return;
    runCommand(space, name);
    if (/^(up|down|undo|redo)$/.test(name))
      space.element.querySelector<HTMLElement>(`button[data-command=${name}]`)?.focus({ preventScroll: true });
  };
  return html`
    <button type="button" class="dfd-tool" data-command=${name} aria-label=${label} aria-keyshortcuts=${ariaKeys(name)} aria-disabled=${canRun(space, name) ? nothing : 'true'}
      title="${label} (${keyCaps(COMMANDS[name].keys[0]!).join('+')})" @click=${press}>${toolIcon(name)}</button>`;
}
