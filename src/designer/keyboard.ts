import { commandFor, runCommand } from './commands.js';
import { allOf, type Item } from './document/item.js';
import type { Workspace } from './workspace.js';

const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

/** The item that a key of the tree pattern selects. Pages that are closed count, and open as they are reached. */
function destination(
  space: Workspace,
  node: HTMLElement & { fold?(isFolded: boolean): boolean },
  key: string,
): Item | undefined {
  const { editor } = space;
  const { selected } = editor;
  const isThere = (item: Item): boolean => space.tree === 'canvas' || !!space.nodeOf(item.id);
  const order = allOf(editor.root);
  const index = order.indexOf(selected);
  switch (key) {
    case 'ArrowDown':
      return order.slice(index + 1).find(isThere) ?? selected;
    case 'ArrowUp':
      return order.slice(0, index).findLast(isThere) ?? selected;
    case 'ArrowLeft':
      return node.fold?.(true) ? selected : (editor.trail.value.at(-2) ?? selected);
    case 'ArrowRight':
      return node.fold?.(false) ? selected : (selected.children[0] ?? selected);
    case 'Home':
      return order[0];
    case 'End':
      return order.findLast(isThere);
  }
}

/** Handles a key that was pressed anywhere in the designer. Returns whether it was the designer's. */
export function handleKey(space: Workspace, event: KeyboardEvent): boolean {
  const target = event.target as HTMLElement;
  if (
    event.defaultPrevented ||
    event.isComposing ||
    target.closest('df-design-overlay') ||
    space.isDragging ||
    space.isPreviewing.peek()
  )
    return false;
  const isOnNode = target.matches('[data-item]');
  const isPlain = !event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey;
  const key = (getComputedStyle(target).direction === 'rtl' && MIRRORED[event.key]) || event.key;
  if (key === 'Escape') {
    if (isOnNode && space.editor.cutId.peek() === undefined) return false;
    if (isOnNode) space.editor.cutId.value = undefined;
    space.focusSelection();
    return true;
  }
  const next = isOnNode && isPlain && /^(Arrow|Home|End)/.test(key) && destination(space, target, key);
  if (next) {
    space.goTo(next.id);
    return true;
  }
  if (isOnNode && (key === 'ContextMenu' || (key === 'F10' && event.shiftKey))) {
    space.overlay.value = { kind: 'menu', anchor: target.querySelector('.dfd-anchor') ?? target };
    return true;
  }
  const name = commandFor(event, key);
  // A text box keeps its own keys, undo included.
  if (!name || target.matches('input:not([type=checkbox],[type=radio]),textarea,select,[contenteditable]'))
    return false;
  const isEverywhere = /^(undo|redo|find|shortcuts)$/.test(name);
  if (!isOnNode && !isEverywhere && (!target.closest('[data-item]') || key === 'Enter')) return false;
  runCommand(space, name);
  return true;
}
