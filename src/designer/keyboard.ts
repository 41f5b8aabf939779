/** The designer's keys: those that move through a tree, and the shortcuts of commands. */
import { commandFor, COMMANDS, runCommand } from './commands.js';
import { allOf, type Item } from './document/item.js';
import { shortcutOf } from './key-names.js';
import type { Workspace } from './workspace.js';

/** Only the nodes of the outline can be folded. */
type FocusedNode = HTMLElement & { fold?(isFolded: boolean): boolean };

const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

/** These keep their own keys, undo included. */
const TEXT_CONTROLS = 'input:not([type=checkbox],[type=radio]),textarea,select,[contenteditable]';

/** The item that a key selects, as in any tree. Pages that are closed count, and open as they are reached. */
function destination(space: Workspace, node: FocusedNode, key: string): Item | undefined {
  const { editor } = space;
  const { selected } = editor;
  const isReachable = (item: Item): boolean => space.tree === 'canvas' || !!space.nodeOf(item.id);
  const order = allOf(editor.root);
  const index = order.indexOf(selected);
  switch (key) {
    case 'ArrowDown':
      return order.slice(index + 1).find(isReachable) ?? selected;
    case 'ArrowUp':
      return order.slice(0, index).findLast(isReachable) ?? selected;
    case 'ArrowLeft':
      return node.fold?.(true) ? selected : (editor.trail.value.at(-2) ?? selected);
    case 'ArrowRight':
      return node.fold?.(false) ? selected : (selected.children[0] ?? selected);
    case 'Home':
      return order[0];
    case 'End':
      return order.findLast(isReachable);
  }
}

// Each of the following returns whether it has used the key.

/** On an item, Escape takes back a cut. Anywhere else, it goes back to the selected item. */
function handleEscape(space: Workspace, isOnNode: boolean): boolean {
  const { cutId } = space.editor;
  if (isOnNode) {
    if (cutId.peek() === undefined) return false;
    cutId.value = undefined;
  }
  space.focusSelection();
  return true;
}

function handleTreeKey(space: Workspace, event: KeyboardEvent, key: string): boolean {
  const node = event.target as FocusedNode;
  if (key === 'ContextMenu' || (key === 'F10' && event.shiftKey)) {
    space.overlay.value = { kind: 'menu', anchor: node.querySelector('.dfd-anchor') ?? node };
    return true;
  }
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return false;
  const next = destination(space, node, key);
  if (next) space.goTo(next.id);
  return !!next;
}

function handleShortcut(space: Workspace, event: KeyboardEvent, key: string): boolean {
  const target = event.target as Element;
  const name = commandFor(shortcutOf(event, key));
  if (!name || target.matches(TEXT_CONTROLS)) return false;
  // On a button inside an item, Enter presses that button.
  const isForItem = key === 'Enter' ? target.matches('[data-item]') : !!target.closest('[data-item]');
  if (!isForItem && !COMMANDS[name].isGlobal) return false;
  runCommand(space, name);
  return true;
}

/** Handles a key that was pressed anywhere in the designer. Returns whether it was the designer's. */
export function handleKey(space: Workspace, event: KeyboardEvent): boolean {
  const target = event.target as HTMLElement;
  if (event.defaultPrevented || event.isComposing) return false;
  if (target.closest('df-design-overlay') || space.isDragging || space.isPreviewing.peek()) return false;
  const isOnNode = target.matches('[data-item]');
  const isRightToLeft = getComputedStyle(target).direction === 'rtl';
  const key = (isRightToLeft && MIRRORED[event.key]) || event.key;
  if (key === 'Escape') return handleEscape(space, isOnNode);
  return (isOnNode && handleTreeKey(space, event, key)) || handleShortcut(space, event, key);
}
