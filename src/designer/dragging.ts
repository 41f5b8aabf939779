import { AutoScroller, DragDropManager, Draggable, PointerActivationConstraints, PointerSensor } from '@dnd-kit/dom';
import { html, nothing, render } from 'lit';
import { setAttributes } from '../controls/dom.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { Refusal } from './document/dialect.js';
import { checkPlace, isMovable } from './document/edits.js';
import { itemFor, type Entry } from './document/entries.js';
import { find, typeOf, type Item } from './document/item.js';
import { targetAt, type Target } from './drop-target.js';
import { typeIcon } from './icons.js';
import { idOf, NODE_OR_TAB } from './nodes.js';
import type { Workspace } from './workspace.js';

const { Delay, Distance } = PointerActivationConstraints;

/** What a press on this element would drag: a new item from the palette, or one of the form. */
function draggedFrom({ editor }: Workspace, pressed: Element): Item | undefined {
  const entry = pressed.closest<Element & { entry: Entry }>('[data-entry]')?.entry;
  if (entry) return itemFor(editor, entry);
  const node = pressed.closest('button, textarea') ? null : pressed.closest(NODE_OR_TAB);
  const item = node && find(editor.root, idOf(node));
  return item && isMovable(item) ? item : undefined;
}

/**
 * Lets a mouse, pen or finger drag until `until` is aborted. The library follows the pointer and scrolls; no element is moved
 * until the drop, and there is one draggable however long the form is. Its plugins that inject a `<style>` are left out.
 */
export function enableDragging(space: Workspace, surface: HTMLElement, until: AbortSignal): void {
  const { editor } = space;
  const layer = surface.querySelector<HTMLElement>(':scope > .dfd-drag-layer')!;
  let dragged: Item | undefined;
  let target: Target | undefined;
  let refusal: Refusal | undefined;
  let point = { x: 0, y: 0 };

  const sensor = PointerSensor.configure({
    preventActivation: ({ target: pressed }) => !(dragged = draggedFrom(space, pressed as Element)),
    // A finger that moves at once is scrolling, except on a grip.
    activationConstraints: ({ pointerType, target: pressed }) => [
      pointerType === 'touch' && !(pressed as Element).closest('.dfd-grip')
        ? new Delay({ value: 250, tolerance: 8 })
        : new Distance({ value: 5 }),
    ],
  });
  const manager = new DragDropManager({
    plugins: [AutoScroller.configure({ acceleration: 14, threshold: { x: 0, y: 0.12 } })],
    sensors: [sensor],
  });
  const draggable = new Draggable({ id: 'item', element: surface }, manager);

  function aim(): void {
    target = targetAt(space, dragged!, point);
    refusal = undefined;
    try {
      if (target) checkPlace(editor.root, dragged!, target.place);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal = error;
    }
  }

  function follow(): void {
    if (!space.isDragging) return;
    aim();
    render(
      html`
      <div class="dfd-drop" ?data-inside=${target?.isInside} ?hidden=${!target || !!refusal}></div>
      <div class="dfd-dragged" ?data-refused=${!!refusal}>${typeIcon(typeOf(dragged!))}${refusal ? editor.t(words[refusal.reason], refusal.params) : editor.nameOf(dragged!)}</div>`,
      layer,
    );
    const [mark, chip] = [...layer.children] as [HTMLElement, HTMLElement];
    const origin = layer.getBoundingClientRect();
    const { left = 0, top = 0, width = 0, height = 0 } = target?.box ?? {};
    Object.assign(mark.style, {
      left: `${left - origin.left}px`,
      top: `${top - origin.top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
    Object.assign(chip.style, {
      left: `${Math.min(point.x - origin.left + 12, origin.width - chip.offsetWidth)}px`,
      top: `${point.y - origin.top + 12}px`,
    });
  }

  function setDragging(isDragging: boolean): void {
    space.draggedId.value = isDragging ? dragged!.id : undefined;
    setAttributes(surface, { 'data-dragging': isDragging });
  }

  manager.monitor.addEventListener('dragstart', ({ operation }) => {
    point = operation.position.current;
    setDragging(true);
    editor.say(words.pickedUp, { name: editor.nameOf(dragged!) });
    follow();
  });
  manager.monitor.addEventListener('dragmove', ({ to }) => {
    point = to ?? point;
    follow();
  });
  manager.monitor.addEventListener('dragend', ({ canceled, nativeEvent }) => {
    if (!space.isDragging) return;
    const item = dragged!;
    if (nativeEvent instanceof PointerEvent) point = { x: nativeEvent.clientX, y: nativeEvent.clientY };
    aim();
    setDragging(false);
    render(nothing, layer);
    editor.say(words.putBack, { name: editor.nameOf(item) });
    if (canceled || !target) return;
    if (find(editor.root, item.id) ? editor.move(item.id, target.place) : editor.add(item, target.place))
      space.focusSelection();
  });
  surface.addEventListener('scroll', follow, { capture: true, signal: until });
  until.addEventListener('abort', () => {
    draggable.destroy();
    manager.destroy();
    if (space.isDragging) setDragging(false);
  });
}
