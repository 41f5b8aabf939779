/** The frame that stands for a container on the canvas: its head, a slot to drop fields into, and its foot. */
import { html, nothing } from 'lit';
import { asText, isList, own } from '../../definition/data.js';
import { designerWords as words } from '../../i18n/en/designer.js';
import { structureWords } from '../../i18n/en/structure.js';
import { surroundWords } from '../../i18n/en/surround.js';
import { inSentence } from '../../view/outline.js';
import { textMember } from '../commands.js';
import { descriptorOf, hasPages, isVariant, type Item } from '../document/item.js';
import { designOf } from '../document/type-designs.js';
import { textIn } from '../document/wording.js';
import { toolIcon, typeIcon } from '../icons.js';
import type { Workspace } from '../workspace.js';

/** A container, as its node shows it. */
interface Framed {
  item: Item;
  name: string;
  /** It is a page, whose tab shows its label already. */
  isPage: boolean;
}

function drawFormHead(space: Workspace, { item, name }: Framed): unknown {
  const { editor } = space;
  // A dialect without titles shows the form's name in that place.
  const title = textIn(item.members.title, editor.lang) || (textMember(space, item) ? '' : name);
  const description = textIn(item.members.description, editor.lang);
  return html`
    <div class="dfd-head df-header" aria-hidden="true">
      <div>
        <h2 class="dfd-text" ?data-empty=${!title}>${title || editor.t(words.untitled)}</h2>
        ${description ? html`<p>${description}</p>` : nothing}
      </div>
    </div>`;
}

function hasTitle({ item, isPage }: Framed): boolean {
  if (isPage || descriptorOf(item)?.isBare) return false;
  return !!(item.members.label || item.members.name) || !designOf(item).needsLabelForTitle;
}

function drawHead(space: Workspace, framed: Framed): unknown {
  const { item, name } = framed;
  if (item.role === 'form') return drawFormHead(space, framed);
  const description = textIn(item.members.description, space.editor.lang);
  if (!hasTitle(framed)) return description ? html`<p class="df-hint" aria-hidden="true">${description}</p>` : nothing;
  const requiredMark = item.members.required ? html`<span class="df-required">*</span>` : nothing;
  return html`
    <div class="dfd-head" aria-hidden="true">
      <span class="df-title" data-depth="1"><span class="dfd-text">${name}${requiredMark}</span></span>
      ${description ? html`<p class="df-hint">${description}</p>` : nothing}
    </div>`;
}

/** For the pointer alone: the keyboard reaches each page as an item, and adds one in the properties. */
function drawTabs(space: Workspace, holder: Item): unknown {
  const { editor } = space;
  const open = editor.openPage(holder);
  const addLabel = editor.t(isVariant(holder) ? words.addBranch : words.addPage);
  const drawTab = (page: Item): unknown =>
    html`<span data-page=${page.id} ?data-open=${page === open}>${editor.nameOf(page)}</span>`;

  function addPage(): void {
    editor.addPage(holder.id);
    space.focusSelection();
  }

  return html`
    <div class="dfd-pages" aria-hidden="true">
      ${holder.children.map(drawTab)}
      <span class="dfd-page-add" title=${addLabel} @click=${addPage}>${toolIcon('add')}</span>
    </div>`;
}

function drawWelcome({ editor }: Workspace): unknown {
  return html`
    <div class="dfd-empty">
      ${typeIcon('designer')}<strong>${editor.t(words.emptyTitle)}</strong>
      <p>${editor.t(words.emptyText)}</p>
    </div>`;
}

/** Looks like the button that adds a row to a list, or an entry to a map. */
function drawAddRow({ editor }: Workspace, item: Item): unknown {
  const usualName = descriptorOf(item)?.holdsKeys ? structureWords.entry : structureWords.item;
  const name = inSentence(textIn(item.members.itemLabel, editor.lang) || editor.t(usualName), editor.lang);
  const label = editor.t(structureWords.add, { name });
  return html`<div inert><span class="df-button df-add">${toolIcon('add')}${label}</span></div>`;
}

function drawAddSubmit(space: Workspace, form: Item): unknown {
  const label = space.editor.t(words.addSubmit);

  function add(): void {
    space.editor.set(form.id, { actions: [{ type: 'submit' }] });
    space.focusSelection();
  }

  return html`
    <div class="dfd-foot">
      <button type="button" class="df-button dfd-ghost" @click=${add}>${toolIcon('add')}${label}</button>
    </div>`;
}

/** Looks like one of the form's buttons. */
function drawAction({ editor }: Workspace, action: unknown): unknown {
  const type = asText(own(action, 'type'));
  const usualLabel =
    type === 'submit' || type === 'reset' ? editor.t(surroundWords[type]) : asText(own(action, 'name'));
  const label = textIn(own(action, 'label'), editor.lang) || usualLabel;
  const variant = asText(own(action, 'variant')) || (type === 'submit' ? 'primary' : 'secondary');
  return html`<span class="df-button" data-variant=${variant}>${label}</span>`;
}

function drawFoot(space: Workspace, item: Item): unknown {
  if (descriptorOf(item)?.hasRows) return drawAddRow(space, item);
  const { dialect } = space.editor.design.peek();
  if (item.role !== 'form' || !item.children.length || !dialect.hasMember(item, 'actions')) return nothing;
  const { actions } = item.members;
  if (!isList(actions) || !actions.length) return drawAddSubmit(space, item);
  return html`<div class="dfd-foot df-actions" inert>${actions.map((action) => drawAction(space, action))}</div>`;
}

/** Draws a frame with an empty slot, which its node fills with the nodes of the children. */
export function drawFrame(space: Workspace, framed: Framed): unknown {
  const { item } = framed;
  const isEmptyForm = item.role === 'form' && !item.children.length;
  return html`
    <div class="dfd-frame">
      ${drawHead(space, framed)}${hasPages(item) ? drawTabs(space, item) : nothing}
      <div
        class="dfd-slot"
        ?data-pages=${hasPages(item)}
        data-hint=${space.editor.t(words.dropHere)}
        ?hidden=${isEmptyForm}
      ></div>
      ${isEmptyForm ? drawWelcome(space) : nothing}
      ${drawFoot(space, item)}
    </div>`;
}
