/** `<df-branch-chooser>` picks the branch of a variant. */
import { html } from 'lit';
import { Control } from '../../controls/control.js';
import type { Variant } from '../../model/features/structure/variant.js';
import {
  branchLabels,
  chooserName,
  chosenBranch,
  drawBranchOptions,
  drawChooserBox,
  NO_BRANCH,
} from '../../view/templates/layout/variant.js';
import { LiveSurface } from '../live-surface.js';

/** A select that carries the variant's label, help and messages. Its `field` is the variant. */
export class BranchChooserElement extends Control {
  protected override get name(): string {
    return chooserName(this.field, this.services.locale.value);
  }

  protected override drawAnswer(): string {
    const { field } = this;
    if (field.value === undefined) return '';
    return branchLabels(field, this.services.locale.value)[chosenBranch(field)] ?? '';
  }

  protected drawInput(): unknown {
    const { field } = this;
    const surface = new LiveSurface(this.services);
    const select = html`<select
      class="df-control"
      ?data-empty=${chosenBranch(field) === NO_BRANCH}
      @change=${this.#onChange}
    >${drawBranchOptions(surface, field)}</select>`;
    return drawChooserBox(surface, field, select);
  }

  protected override syncInput(input: HTMLElement): void {
    (input as HTMLSelectElement).value = String(chosenBranch(this.field));
  }

  protected override left(): void {
    // The person is on their way into the branch. The variant's own element notices when they leave that.
  }

  /** The variant's own element stands for the field, and has its classes and its place. */
  protected override updated(): void {
    this.className = this.classes;
    if (this.field.visible) this.drawn();
  }

  #onChange({ target }: Event): void {
    const index = Number((target as HTMLSelectElement).value);
    if (this.field.editable) (this.field.structure as Variant).choose(index);
    // Where the choice was not taken, the select goes back to the branch that is shown.
    this.requestUpdate();
  }
}
