import { runCommand } from './commands.js';
import { idOf, NODE_OR_TAB } from './nodes.js';
import type { Workspace } from './workspace.js';

const OWN_CONTROLS = 'button, textarea, .dfd-tools, .dfd-page-add';

/** Selects what is pressed or focused in the canvas and the outline. */
export function followPointer(space: Workspace, signal: AbortSignal): void {
  const { editor, element } = space;

  /** Returns whether the event was on an item. */
  function select({ target }: Event): boolean {
    const pressed = target as Element;
    const around = pressed.closest('df-design-canvas, [data-tree]');
    // The preview may hold another designer.
    if (around?.closest('df-designer') !== element || pressed.closest(OWN_CONTROLS)) return false;
    const node = pressed.closest(NODE_OR_TAB);
    space.tree = around.matches('[data-tree=outline]') ? 'outline' : 'canvas';
    editor.select(node ? idOf(node) : editor.root.id);
    return true;
  }

  element.addEventListener(
    'click',
    (event) => {
      if (!select(event)) return;
      // Where one panel shows at a time, whoever presses a field on the canvas wants its properties.
      const isField =
        space.tree === 'canvas' && !editor.selected.children.length && !('fields' in editor.selected.members);
      if (isField && !space.isWide.peek() && space.panel.peek() === 'add') space.panel.value = 'properties';
      space.focusSelection();
    },
    { signal },
  );
  element.addEventListener(
    'dblclick',
    (event) => !(event.target as Element).closest('.dfd-fold') && select(event) && runCommand(space, 'rename'),
    { signal },
  );
  element.addEventListener(
    'contextmenu',
    (event) => {
      // A finger that is held down starts a drag.
      if ((event as PointerEvent).pointerType === 'touch' || space.isDragging || !select(event)) return;
      event.preventDefault();
      const { clientX: x, clientY: y } = event;
      space.overlay.value = { kind: 'menu', anchor: { getBoundingClientRect: () => new DOMRect(x, y) } as Element };
    },
    { signal },
  );
  element.addEventListener(
    'focusin',
    ({ target }) => {
      const {
        dataset: { item },
        parentElement,
      } = target as HTMLElement;
      if (!item || parentElement!.closest('df-designer') !== element) return;
      space.tree = parentElement!.closest('[data-tree=outline]') ? 'outline' : 'canvas';
      // A press selects with its click, as the tools that come with a selection would appear under the pointer.
      if ((target as Element).matches(':focus-visible')) editor.select(Number(item));
    },
    { signal },
  );
}
