import { html, nothing } from 'lit';
import { structureWords } from '../../i18n/en/structure.js';
import type { Recursion } from '../../model/features/structure/recursion.js';
import { holdsGap, inSentence, isBlank, lookOf } from '../../view/outline.js';
import { drawFields } from '../fields.js';
import { drawAdd, drawTool, drawUndo } from './buttons.js';
import { focusInside } from './focus.js';
import { Part } from './part.js';

/** Fields under a heading: a `group`, `section` or `card`. A recursive one is added and removed on request. */
export default class Group extends Part {
  get #recursion(): Recursion | undefined {
    const recursion = this.field.structure as Recursion | undefined;
    return recursion?.isOptional ? recursion : undefined;
  }

  get #name(): string {
    const { label, itemLabel, name } = this.field.spec;
    return itemLabel || label || name || this.t(structureWords.item);
  }

  protected drawBody(): unknown {
    return drawFields(this.services, this.field.children.value, this.field.spec.columns);
  }

  protected draw(): unknown {
    const recursion = this.#recursion;
    if (recursion && !recursion.isOpen.value) return this.#drawClosed(recursion);
    return this.drawOpen(recursion && this.isEdited ? this.#drawRemove(recursion) : nothing);
  }

  protected drawOpen(tools: unknown): unknown {
    return this.drawFrame(this.drawBody(), lookOf(this.field), tools);
  }

  #drawRemove(recursion: Recursion): unknown {
    const locale = this.services.locale.value;
    const remove = (): void => {
      recursion.remove();
      this.services.announce(this.t(structureWords.removed, { name: this.#name }));
      void this.services.focusField(this.field);
    };
    return drawTool(locale, 'remove', inSentence(this.#name, locale.lang), this.field.editable, remove);
  }

  #drawClosed(recursion: Recursion): unknown {
    const { field, services } = this;
    const locale = services.locale.value;
    const name = this.#name;
    const open = (how: 'add' | 'undo') => (): void => {
      recursion[how]();
      services.announce(this.t(how === 'add' ? structureWords.added : structureWords.restored, { name }));
      void focusInside(services, field);
    };
    return html`
      ${
        this.isEdited && recursion.canOpen
          ? html`
        <div class="df-more">
          ${drawAdd(this.t(structureWords.add, { name: inSentence(name, locale.lang) }), field.editable, open('add'))}
          ${recursion.canUndo ? drawUndo(locale, `${this.uid}-u`, name, field.editable, open('undo')) : nothing}
        </div>`
          : nothing
      }
      ${field.messages.length ? this.drawNotes() : nothing}`;
  }

  /** Whether there is nothing to see. */
  get #isBlank(): boolean {
    const { field } = this;
    const recursion = this.#recursion;
    return recursion
      ? !field.messages.length && !recursion.isOpen.value && !(this.isEdited && recursion.canOpen)
      : isBlank(field);
  }

  protected override drawn(): void {
    const isEmpty = this.#isBlank;
    const isGap = isEmpty && holdsGap(this.field);
    this.toggleAttribute('data-blank', isGap);
    this.hidden = isEmpty && !isGap;
  }
}
