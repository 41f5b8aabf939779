/**
 * Dragging with a mouse, a pen or a finger. `@dnd-kit` follows the pointer and scrolls. No element is moved until the
 * drop, and the whole designer is one draggable, however long the form is.
 */
import { AutoScroller, DragDropManager, Draggable, PointerActivationConstraints, PointerSensor } from '@dnd-kit/dom';
import { html, nothing, render } from 'lit';
import { setAttributes } from '../controls/dom.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { checkGap } from './document/edits.js';
import { itemFor, type PaletteEntry } from './document/entries.js';
import { isMovable } from './document/gaps.js';
import { find, typeOf, type Item } from './document/item.js';
import { refusalOf } from './document/refusal.js';
import { targetAt, type DropTarget, type ViewportPoint } from './drop-target.js';
import { typeIcon } from './icons.js';
import { idOf, NODE_OR_TAB } from './nodes.js';
import type { Workspace } from './workspace.js';

const { Delay, Distance } = PointerActivationConstraints;

/** A drag starts when a finger has rested for `value` milliseconds within `tolerance` pixels. */
const LONG_PRESS = { value: 250, tolerance: 8 };
/** Or when any other pointer has moved by this many pixels. */
const FIRST_MOVE = { value: 5 };
/** The thresholds are the shares of a scrolling box, from its edges, in which a drag scrolls it. */
const SCROLLING = { acceleration: 14, threshold: { x: 0, y: 0.12 } };
/** How far from the pointer the name of the dragged item floats. */
const CHIP_OFFSET_PX = 12;

/** What a press on this element would drag: a new item from the palette, or one of the form. */
function draggedFrom({ editor }: Workspace, pressed: Element): Item | undefined {
  const entry = pressed.closest<Element & { entry: PaletteEntry }>('[data-entry]')?.entry;
  if (entry) return itemFor(editor, entry);
  if (pressed.closest('button, textarea')) return undefined;
  const node = pressed.closest(NODE_OR_TAB);
  const item = node && find(editor.root, idOf(node));
  return item && isMovable(item) ? item : undefined;
}

/** A finger that moves at once is scrolling, except on a grip. */
const needsLongPress = ({ pointerType, target }: PointerEvent): boolean =>
  pointerType === 'touch' && !(target as Element).closest('.dfd-grip');

/** One drag, from the moment that it starts: shows where the item would go, and puts it there. */
class ItemDrag {
  readonly #layer: HTMLElement;

  constructor(
    readonly space: Workspace,
    readonly surface: HTMLElement,
    readonly item: Item,
    public point: ViewportPoint,
  ) {
    this.#layer = surface.querySelector(':scope > .dfd-drag-layer')!;
  }

  start(): void {
    const { editor } = this.space;
    this.setActive(true);
    editor.say(words.pickedUp, { name: editor.nameOf(this.item) });
    this.draw();
  }

  setActive(isActive: boolean): void {
    this.space.draggedId.value = isActive ? this.item.id : undefined;
    setAttributes(this.surface, { 'data-dragging': isActive });
  }

  /** Draws the mark of the target, and a chip with the item's name or with why it can't go there. */
  draw(): void {
    const { space, item } = this;
    const { editor } = space;
    const target = targetAt(space, item, this.point);
    const refusal = target && refusalOf(() => checkGap(editor.root, item, target.gap));
    const text = refusal ? editor.t(words[refusal.reason], refusal.params) : editor.nameOf(item);
    const content = html`
      <div class="dfd-drop" ?data-inside=${target?.isInside} ?hidden=${!target || !!refusal}></div>
      <div class="dfd-dragged" ?data-refused=${!!refusal}>${typeIcon(typeOf(item))}${text}</div>`;
    render(content, this.#layer);
    this.#position(target);
  }

  #position(target: DropTarget | undefined): void {
    const [mark, chip] = [...this.#layer.children] as [HTMLElement, HTMLElement];
    const origin = this.#layer.getBoundingClientRect();
    const { left = 0, top = 0, width = 0, height = 0 } = target?.box ?? {};
    Object.assign(mark.style, {
      left: `${left - origin.left}px`,
      top: `${top - origin.top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
    Object.assign(chip.style, {
      left: `${Math.min(this.point.x - origin.left + CHIP_OFFSET_PX, origin.width - chip.offsetWidth)}px`,
      top: `${this.point.y - origin.top + CHIP_OFFSET_PX}px`,
    });
  }

  end(isCanceled: boolean): void {
    const { space, item } = this;
    const { editor } = space;
    const target = targetAt(space, item, this.point);
    this.setActive(false);
    render(nothing, this.#layer);
    // An edit, or its refusal, says something else in the place of this.
    editor.say(words.putBack, { name: editor.nameOf(item) });
    if (isCanceled || !target) return;
    const isInForm = !!find(editor.root, item.id);
    const isDone = isInForm ? editor.move(item.id, target.gap) : editor.add(item, target.gap);
    if (isDone) space.focusSelection();
  }
}

/** Lets the items and the palette's entries in `surface` be dragged, until `until` is aborted. */
export function enableDragging(space: Workspace, surface: HTMLElement, until: AbortSignal): void {
  let pressed: Item | undefined;
  let drag: ItemDrag | undefined;

  const sensor = PointerSensor.configure({
    preventActivation({ target }) {
      pressed = draggedFrom(space, target as Element);
      return !pressed;
    },
    activationConstraints: (event) => [needsLongPress(event) ? new Delay(LONG_PRESS) : new Distance(FIRST_MOVE)],
  });
  // The library's other plugins inject a `<style>`, which a page's policy may forbid.
  const manager = new DragDropManager({ plugins: [AutoScroller.configure(SCROLLING)], sensors: [sensor] });
  const draggable = new Draggable({ id: 'item', element: surface }, manager);

  manager.monitor.addEventListener('dragstart', ({ operation }) => {
    drag = new ItemDrag(space, surface, pressed!, operation.position.current);
    drag.start();
  });
  manager.monitor.addEventListener('dragmove', ({ to }) => {
    if (drag && to) drag.point = to;
    drag?.draw();
  });
  manager.monitor.addEventListener('dragend', ({ canceled, nativeEvent }) => {
    const ended = drag;
    drag = undefined;
    if (!ended) return;
    if (nativeEvent instanceof PointerEvent) ended.point = { x: nativeEvent.clientX, y: nativeEvent.clientY };
    ended.end(canceled);
  });
  surface.addEventListener('scroll', () => drag?.draw(), { capture: true, signal: until });
  until.addEventListener('abort', () => {
    draggable.destroy();
    manager.destroy();
    drag?.setActive(false);
    drag = undefined;
  });
}
