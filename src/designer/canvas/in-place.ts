import { setAttributes } from '../../controls/dom.js';
import { own } from '../../definition/data.js';
import { memberWords } from '../../i18n/en/designer.js';
import { textMember } from '../commands.js';
import { typeOf, type Item } from '../document/item.js';
import { reword, textIn } from '../document/wording.js';
import type { Workspace } from '../workspace.js';

/** Where an item's text is drawn, best first. */
const TEXTS =
  ':scope > .dfd-frame > .dfd-head .dfd-text, :scope > .dfd-face :is(.dfd-text, .df-label, legend, .df-heading, .df-paragraph, .df-prose, .df-button, .df-lone-link)';

/** Lays a text box over the item's label or paragraph. Enter and leaving it keep the text; Escape does not. */
export function editInPlace(space: Workspace, node: HTMLElement, item: Item): void {
  const { editor } = space;
  const member = textMember(space, item);
  if (!member || space.editingId.peek() !== item.id || node.querySelector(':scope > .dfd-in-place')) return;
  const shown = node.querySelector(TEXTS) ?? space.element.querySelector(`[data-page="${item.id}"]`) ?? node;
  const [at, within] = [shown.getBoundingClientRect(), node.getBoundingClientRect()];
  const { fontSize, fontWeight, lineHeight, direction } = getComputedStyle(shown);
  const hasLines = /^(paragraph|markdown|html)$/.test(typeOf(item));
  // Content falls back to its label.
  const key =
    member === 'text' && item.members.text === undefined && item.members.label !== undefined ? 'label' : member;
  const old = own(item.members, key);
  const box = document.createElement('textarea');
  const start = direction === 'rtl' ? within.right - at.right : at.left - within.left;
  setAttributes(box, {
    class: 'dfd-in-place',
    rows: 1,
    'aria-label': editor.t(memberWords[member]!),
    enterkeyhint: 'done',
  });
  Object.assign(box.style, {
    top: `${at.top - within.top}px`,
    insetInlineStart: `${start}px`,
    minHeight: shown.matches('.df-label, .df-paragraph, .df-prose') ? `${at.height + 6}px` : '',
    fontSize,
    fontWeight,
    lineHeight,
  });
  box.value = textIn(old, editor.lang);

  function end(isKept: boolean): void {
    if (space.editingId.peek() !== item.id) return;
    space.editingId.value = undefined;
    if (isKept && box.value !== textIn(old, editor.lang))
      editor.set(item.id, { [key]: reword(old, box.value.trim() || undefined, editor.lang) });
    queueMicrotask(() => box.remove());
  }

  box.addEventListener('blur', () => end(true));
  box.addEventListener('keydown', (event) => {
    if (event.isComposing || !(event.key === 'Escape' || (event.key === 'Enter' && !(hasLines && event.shiftKey))))
      return;
    event.preventDefault();
    event.stopPropagation();
    end(event.key === 'Enter');
    space.focusSelection();
  });
  node.append(box);
  box.focus();
  box.select();
}
