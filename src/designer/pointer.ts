/** What a press or the focus does in the canvas and the outline. */
import { runCommand } from './commands.js';
import { idOf, NODE_OR_TAB } from './nodes.js';
import type { Workspace } from './workspace.js';

/** What stands in the trees and handles a press by itself. */
const OWN_CONTROLS = 'button, textarea, .dfd-tools, .dfd-page-add';

/** The preview may hold another designer, whose events pass through this one. */
const belongsTo = (space: Workspace, element: Element): boolean => element.closest('df-designer') === space.element;

/** Selects the item that was pressed, or the form for a press beside all items. Returns whether it did. */
function selectPressed(space: Workspace, { target }: Event): boolean {
  const { editor } = space;
  const pressed = target as Element;
  const tree = pressed.closest('df-design-canvas, [data-tree]');
  if (!tree || !belongsTo(space, tree) || pressed.closest(OWN_CONTROLS)) return false;
  const node = pressed.closest(NODE_OR_TAB);
  space.tree = tree.matches('[data-tree=outline]') ? 'outline' : 'canvas';
  editor.select(node ? idOf(node) : editor.root.id);
  return true;
}

/** Selects and focuses what was clicked. */
export function handleClick(space: Workspace, event: MouseEvent): void {
  if (!selectPressed(space, event)) return;
  const { children, members } = space.editor.selected;
  const isFieldOnCanvas = space.tree === 'canvas' && !children.length && !('fields' in members);
  // Where one panel shows at a time, whoever presses a field on the canvas wants its properties.
  if (isFieldOnCanvas && !space.isWide.peek() && space.panel.peek() === 'add') space.panel.value = 'properties';
  space.focusSelection();
}

/** Starts to edit the item's text in place. */
export function handleDoubleClick(space: Workspace, event: MouseEvent): void {
  const isOnFoldHandle = !!(event.target as Element).closest('.dfd-fold');
  if (!isOnFoldHandle && selectPressed(space, event)) runCommand(space, 'rename');
}

/** Opens the item's menu at the pointer. */
export function handleContextMenu(space: Workspace, event: PointerEvent): void {
  // A finger that is held down starts a drag.
  if (event.pointerType === 'touch' || space.isDragging || !selectPressed(space, event)) return;
  event.preventDefault();
  const { clientX, clientY } = event;
  const anchor = { getBoundingClientRect: () => new DOMRect(clientX, clientY) } as Element;
  space.overlay.value = { kind: 'menu', anchor };
}

/** Notes which tree has the focus, and selects an item that the keyboard has reached. */
export function handleFocus(space: Workspace, { target }: FocusEvent): void {
  const node = target as HTMLElement;
  if (!node.dataset.item || !belongsTo(space, node)) return;
  space.tree = node.closest('[data-tree=outline]') ? 'outline' : 'canvas';
  // A press selects only with its click, or the selection's tools would appear under the pointer.
  if (node.matches(':focus-visible')) space.editor.select(idOf(node));
}
