/** Editing an item's label or text right on the canvas. */
import { setAttributes } from '../../controls/dom.js';
import { own } from '../../definition/data.js';
import { textMember } from '../commands.js';
import type { Item } from '../document/item.js';
import { labelOfMember } from '../document/member-fields.js';
import { designOf } from '../document/type-designs.js';
import { reword, textIn } from '../document/wording.js';
import type { Workspace } from '../workspace.js';

/** Where a node draws its item's text: in the head of a frame, or in a field's own element. */
const DRAWN_TEXT = [
  ':scope > .dfd-frame > .dfd-head .dfd-text',
  ':scope > .dfd-face :is(.dfd-text, .df-label, legend, .df-heading, .df-paragraph, .df-prose)',
  ':scope > .dfd-face :is(.df-button, .df-lone-link)',
].join();

/** The texts that may wrap, so that the box must be as high as they are. */
const WRAPPING_TEXT = '.df-label, .df-paragraph, .df-prose';

/** What the box's own padding and border add to the height of the text. */
const BOX_FRAME_PX = 6;

/** A text box that lies over the drawn text, in the same type. It is placed relative to `node`. */
function createBoxOver(text: Element, node: Element, label: string): HTMLTextAreaElement {
  const textRect = text.getBoundingClientRect();
  const nodeRect = node.getBoundingClientRect();
  const { fontSize, fontWeight, lineHeight, direction } = getComputedStyle(text);
  const start = direction === 'rtl' ? nodeRect.right - textRect.right : textRect.left - nodeRect.left;
  const box = document.createElement('textarea');
  setAttributes(box, { class: 'dfd-in-place', rows: 1, 'aria-label': label, enterkeyhint: 'done' });
  Object.assign(box.style, {
    top: `${textRect.top - nodeRect.top}px`,
    insetInlineStart: `${start}px`,
    minHeight: text.matches(WRAPPING_TEXT) ? `${textRect.height + BOX_FRAME_PX}px` : '',
    fontSize,
    fontWeight,
    lineHeight,
  });
  return box;
}

/** Content that has no `text` shows its `label`, which is then the one to edit. */
function shownMember({ members }: Item, member: string): string {
  return member === 'text' && members.text === undefined && members.label !== undefined ? 'label' : member;
}

/** Lays a text box over the item's label or paragraph. Enter and leaving it keep the text; Escape does not. */
export function editInPlace(space: Workspace, node: HTMLElement, item: Item): void {
  const { editor, editingId } = space;
  const member = textMember(space, item);
  if (!member || editingId.peek() !== item.id || node.querySelector(':scope > .dfd-in-place')) return;
  const edited = shownMember(item, member);
  const old = own(item.members, edited);
  // The label of a page is drawn on its tab.
  const text = node.querySelector(DRAWN_TEXT) ?? space.element.querySelector(`[data-page="${item.id}"]`) ?? node;
  const box = createBoxOver(text, node, labelOfMember(editor, member));
  box.value = textIn(old, editor.lang);

  function end(isKept: boolean): void {
    if (editingId.peek() !== item.id) return;
    editingId.value = undefined;
    if (isKept && box.value !== textIn(old, editor.lang)) {
      editor.set(item.id, { [edited]: reword(old, box.value.trim() || undefined, editor.lang) });
    }
    queueMicrotask(() => box.remove());
  }

  function onKey(event: KeyboardEvent): void {
    const addsLine = event.shiftKey && designOf(item).hasLongText;
    const ends = event.key === 'Escape' || (event.key === 'Enter' && !addsLine);
    if (event.isComposing || !ends) return;
    event.preventDefault();
    event.stopPropagation();
    end(event.key === 'Enter');
    space.focusSelection();
  }

  box.addEventListener('blur', () => end(true));
  box.addEventListener('keydown', onKey);
  node.append(box);
  box.focus();
  box.select();
}
