import { computed } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { setAttributes } from '../../controls/dom.js';
import type { Services } from '../../controls/services.js';
import { asText, isList, own } from '../../definition/data.js';
import { designerWords as words } from '../../i18n/en/designer.js';
import { surroundWords } from '../../i18n/en/surround.js';
import { structureWords } from '../../i18n/en/structure.js';
import { inSentence } from '../../view/outline.js';
import { commandButton, textMember } from '../commands.js';
import { toWritten } from '../document/definition.js';
import { isMovable } from '../document/edits.js';
import { hasPages, holdsFields, kindOf, typeOf, type Item } from '../document/item.js';
import { textIn } from '../document/wording.js';
import { toolIcon, typeIcon } from '../icons.js';
import { TreeNode } from '../tree-node.js';
import type { Canvas } from './canvas.js';
import { Face } from './face.js';
import { editInPlace } from './in-place.js';

/** The most columns that a `maxColumns` ever gives. */
const mostOf = (columns: unknown): number => Math.max(1, ...(asText(columns).match(/\d+/g) ?? []).map(Number));

/** An item on the canvas. A field is its real element, out of reach; a container is a frame with room to drop into. */
export class CanvasNode extends TreeNode {
  readonly #face = new Face();
  readonly #isEditing = computed(() => this.space.editingId.value === this.item.id);
  #services?: Services;

  protected get shown(): readonly Item[] {
    const { item } = this;
    return hasPages(item) && item.children.length ? [this.space.editor.openPage(item)!] : item.children;
  }

  get #isFrame(): boolean {
    const { item } = this;
    return holdsFields(item) || hasPages(item) || (!item.isSealed && !!item.children.length);
  }

  /** Whether the tab above it shows its label already. */
  get #isPage(): boolean {
    return !!this.parentElement?.matches('[data-pages]');
  }

  #text(member: string): string {
    return textIn(own(this.item.members, member), this.space.editor.lang);
  }

  #drawFace(): unknown {
    const {
      item,
      space: { editor },
    } = this;
    const type = typeOf(item);
    const wanted = /^(image|iframe)$/.test(type)
      ? ['url']
      : type === 'icon'
        ? ['icon']
        : ['text', 'label', 'compute', 'url', 'name'];
    // These would draw nothing, or another designer.
    if (
      type === 'designer' ||
      kindOf(item) === 'container' ||
      (kindOf(item) === 'content' && !wanted.some((member) => item.members[member]))
    ) {
      return html`<div class="dfd-face dfd-blank" aria-hidden="true">${typeIcon(type)}<span class="dfd-text">${this.name}</span></div>`;
    }
    const { root } = editor;
    const form = item.members.ref === undefined || item.isSealed ? root.members : (toWritten(root) as Item['members']);
    this.#face.show(item, form, (this.#services ??= this.closest<Canvas>('df-design-canvas')!.services));
    return html`<div class="dfd-face" inert>${this.#face.element.value}</div>`;
  }

  #drawHead(): unknown {
    const {
      item,
      space: { editor },
    } = this;
    const type = typeOf(item);
    const description = this.#text('description');
    if (item.role === 'form') {
      const title = this.#text('title') || (textMember(this.space, item) ? '' : this.name);
      return html`<div class="dfd-head df-header" aria-hidden="true"><div><h2 class="dfd-text" ?data-empty=${!title}>${title || editor.t(words.untitled)}</h2>${description ? html`<p>${description}</p>` : nothing}</div></div>`;
    }
    const isTitled =
      item.members.label ||
      item.members.name ||
      item.role === 'part' ||
      !/^(row|column|tabs|steps|section|card)$/.test(type);
    if (!isTitled || /^(row|column)$/.test(type) || this.#isPage)
      return description ? html`<p class="df-hint" aria-hidden="true">${description}</p>` : nothing;
    return html`
      <div class="dfd-head" aria-hidden="true">
        <span class="df-title" data-depth="1"><span class="dfd-text">${this.name}${item.members.required ? html`<span class="df-required">*</span>` : nothing}</span></span>
        ${description ? html`<p class="df-hint">${description}</p>` : nothing}
      </div>`;
  }

  /** For the pointer alone: the keyboard reaches each page as an item, and adds one in the properties. */
  #drawTabs(): unknown {
    const {
      item,
      space: { editor },
    } = this;
    const open = editor.openPage(item);
    return html`
      <div class="dfd-pages" aria-hidden="true">
        ${item.children.map((page) => html`<span data-page=${page.id} ?data-open=${page === open}>${editor.nameOf(page)}</span>`)}
        <span class="dfd-page-add" title=${editor.t(typeOf(item) === 'variant' ? words.addBranch : words.addPage)} @click=${() => (editor.addPage(item.id), this.space.focusSelection())}>${toolIcon('add')}</span>
      </div>`;
  }

  #drawFoot(): unknown {
    const {
      item,
      space: { editor },
    } = this;
    const { actions, itemLabel } = item.members;
    if (/^(list|map)$/.test(typeOf(item))) {
      const name = inSentence(
        textIn(itemLabel, editor.lang) || editor.t(structureWords[typeOf(item) === 'map' ? 'entry' : 'item']),
        editor.lang,
      );
      return html`<div inert><span class="df-button df-add">${toolIcon('add')}${editor.t(structureWords.add, { name })}</span></div>`;
    }
    if (item.role !== 'form' || !item.children.length || !editor.design.peek().dialect.hasMember(item, 'actions'))
      return nothing;
    if (!isList(actions) || !actions.length) {
      const add = (): void => (editor.set(item.id, { actions: [{ type: 'submit' }] }), this.space.focusSelection());
      return html`<div class="dfd-foot"><button type="button" class="df-button dfd-ghost" @click=${add}>${toolIcon('add')}${editor.t(words.addSubmit)}</button></div>`;
    }
    return html`<div class="dfd-foot df-actions" inert>${actions.map((action) => {
      const type = asText(own(action, 'type'));
      const label =
        textIn(own(action, 'label'), editor.lang) ||
        (type === 'submit' || type === 'reset' ? editor.t(surroundWords[type]) : asText(own(action, 'name')));
      return html`<span class="df-button" data-variant=${asText(own(action, 'variant')) || (type === 'submit' ? 'primary' : 'secondary')}>${label}</span>`;
    })}</div>`;
  }

  #drawFrame(): unknown {
    const {
      item,
      space: { editor },
    } = this;
    const isEmptyForm = item.role === 'form' && !item.children.length;
    return html`
      <div class="dfd-frame">
        ${this.#drawHead()}${hasPages(item) ? this.#drawTabs() : nothing}
        <div class="dfd-slot" ?data-pages=${hasPages(item)} data-hint=${editor.t(words.dropHere)} ?hidden=${isEmptyForm}></div>
        ${isEmptyForm ? html`<div class="dfd-empty">${typeIcon('designer')}<strong>${editor.t(words.emptyTitle)}</strong><p>${editor.t(words.emptyText)}</p></div>` : nothing}
        ${this.#drawFoot()}
      </div>`;
  }

  #drawTools(): unknown {
    const { item, space } = this;
    const { editor } = space;
    const more = ({ currentTarget }: Event): unknown =>
      (space.overlay.value = { kind: 'menu', anchor: currentTarget as Element });
    return html`
      <div class="dfd-tools" role="group" aria-label=${editor.t(words.tools, { name: this.name })}>
        <span class="dfd-grip" title=${editor.t(words.drag)} aria-hidden="true">${isMovable(item) ? toolIcon('grip') : nothing}<span>${editor.typeName(typeOf(item))}</span></span>
        ${(['up', 'down', 'duplicate', 'delete'] as const).map((name) => commandButton(space, name))}
        <button type="button" class="dfd-tool" aria-haspopup="menu" aria-label=${editor.t(words.more)} title=${editor.t(words.more)} @click=${more}>${toolIcon('more')}</button>
      </div>`;
  }

  protected override render(): unknown {
    const { item } = this;
    return html`
      <span class="dfd-anchor"></span>
      ${this.isSelected.value && item.role !== 'form' ? this.#drawTools() : nothing}${this.drawMarks()}
      ${this.#isFrame ? this.#drawFrame() : html`${this.#drawFace()}${item.children.length ? html`<div class="dfd-slot"></div>` : nothing}`}`;
  }

  protected override updated(): void {
    const { item, space } = this;
    const { weights, columns, span, hidden, layout } = item.members;
    super.updated();
    const slot = this.querySelector<HTMLElement>(':scope > .dfd-frame > .dfd-slot');
    const isRow = typeOf(item) === 'row';
    const most = isRow || hasPages(item) ? 1 : mostOf(columns ?? own(layout, 'maxColumns'));
    const shares =
      isList(weights) && weights.length ? weights : item.children.map(({ members }) => (isRow ? members.span : 1));
    setAttributes(this, {
      role: 'group',
      'aria-label': this.name + this.traits,
      'aria-current': this.isSelected.value,
    });
    setAttributes(this, { 'data-frame': !!slot, 'data-hidden': !!hidden, 'data-spans': Number(span) > 1 });
    if (slot) setAttributes(slot, { 'data-flow': isRow ? 'cells' : most > 1 && 'columns' });
    if (isRow)
      slot?.style.setProperty(
        '--_cells',
        shares.map((share) => `minmax(0,${Number(share) > 0 ? Number(share) * 100 : 100}fr)`).join(' ') || '1fr',
      );
    else if (most > 1) slot?.style.setProperty('--_most', String(most));
    if (this.#isEditing.value) queueMicrotask(() => editInPlace(space, this, this.item));
  }
}
