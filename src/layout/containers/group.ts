/** The element of a `group`, a `section` or a `card`, and the base of the other containers. */
import { nothing } from 'lit';
import { structureWords } from '../../i18n/en/structure.js';
import type { Recursion } from '../../model/features/structure/recursion.js';
import {
  drawClosedPart,
  drawGroup,
  drawRemovePart,
  optionalPartName,
  optionalPartOf,
  presenceOf,
} from '../../view/templates/layout/group.js';
import { isEdited } from '../../view/templates/layout/surface.js';
import { calls } from '../live-surface.js';
import { focusInside } from './focus.js';
import { PartElement } from './part.js';
import { drawUndo } from './undo.js';

/** Fields under a heading. A recursive one is added and removed on request. */
export default class GroupElement extends PartElement {
  get #name(): string {
    return optionalPartName(this.field, this.services.locale.value);
  }

  protected draw(): unknown {
    const optional = optionalPartOf(this.field);
    if (optional && !optional.isOpen.value) return this.#drawClosed(optional);
    if (!optional || !isEdited(this.surface, this.field)) return this.drawOpen(nothing);
    const remove = calls(() => this.#remove(optional));
    return this.drawOpen(drawRemovePart(this.view, remove));
  }

  /** Draws the part with its fields. `tools` is the button that removes an optional one. */
  protected drawOpen(tools: unknown): unknown {
    return drawGroup(this.view, tools);
  }

  protected override drawn(): void {
    const presence = presenceOf(this.surface, this.field);
    this.toggleAttribute('data-blank', presence === 'gap');
    this.hidden = presence === 'hidden';
  }

  #drawClosed(optional: Recursion): unknown {
    const add = (): void => {
      optional.add();
      this.#announceAndEnter(structureWords.added);
    };
    const undo = (): void => {
      optional.undo();
      this.#announceAndEnter(structureWords.restored);
    };
    const undoOffer = optional.canUndo ? drawUndo(this.view, this.#name, this.field.editable, undo) : nothing;
    return drawClosedPart(this.view, () => calls(add), undoOffer);
  }

  #announceAndEnter(messageKey: string): void {
    this.services.announce(this.t(messageKey, { name: this.#name }));
    void focusInside(this.services, this.field);
  }

  #remove(optional: Recursion): void {
    optional.remove();
    this.services.announce(this.t(structureWords.removed, { name: this.#name }));
    void this.services.focusField(this.field);
  }
}
