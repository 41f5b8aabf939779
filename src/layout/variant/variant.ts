import { html, nothing } from 'lit';
import { Control } from '../../controls/control.js';
import { words } from '../../i18n/en/form.js';
import { structureWords } from '../../i18n/en/structure.js';
import type { Variant as Branches } from '../../model/features/structure/variant.js';
import { headingOf, isInline } from '../../view/outline.js';
import { defineInner } from '../containers/define.js';
import { Part, PART_SHEETS } from '../containers/part.js';
import { drawFields } from '../fields.js';
import styles from './variant.css';

/** `<df-branch-chooser>` picks the branch, and carries the variant's label, help and messages. */
class Chooser extends Control {
  get #branches(): Branches {
    return this.field.structure as Branches;
  }

  get #labels(): string[] {
    return (this.field.spec.branches ?? []).map(({ label, holds }, index) => {
      const byType = `holds.${holds}`;
      return (
        label ||
        this.t(this.services.locale.value.has(byType) ? byType : structureWords.branch, { position: index + 1 })
      );
    });
  }

  protected override get name(): string {
    const { label, name } = this.field.spec;
    return label || name || this.t(structureWords.kind);
  }

  protected override drawAnswer(): string {
    return this.field.value === undefined ? '' : (this.#labels[this.#branches.chosen.value] ?? '');
  }

  #take({ target }: Event): void {
    if (this.field.editable) this.#branches.choose(+(target as HTMLSelectElement).value);
    this.requestUpdate();
  }

  protected drawInput(): unknown {
    const { field } = this;
    const chosen = this.#branches.chosen.value;
    const isLocked = (index: number): boolean => field.readonly && index !== chosen;
    const canEmpty = chosen < 0 || (!field.required && !isInline(field));
    return html`
      <div class="df-box df-select">${this.icon()}
        <select class="df-control" ?data-empty=${chosen < 0} @change=${this.#take}>
          ${canEmpty ? html`<option value="-1" ?disabled=${isLocked(-1)}>${field.spec.placeholder ?? this.t(words.choose)}</option>` : nothing}
          ${this.#labels.map((label, index) => html`<option value=${index} ?disabled=${isLocked(index)}>${label}</option>`)}
        </select>
      </div>`;
  }

  protected override syncInput(input: HTMLElement): void {
    (input as HTMLSelectElement).value = String(this.#branches.chosen.value);
  }

  protected override left(): void {
    // The person is on their way into the branch; the variant is left when that is.
  }

  /** The variant's own element stands for the field, and has its classes and its place. */
  protected override updated(): void {
    this.className = this.classes;
    if (this.field.visible) this.drawn();
  }
}

defineInner('df-branch-chooser', Chooser);

/** One of several sets of fields, under the control that chooses it. */
export default class Variant extends Part {
  static override sheets = [...PART_SHEETS, styles];

  protected draw(): unknown {
    const { field, services } = this;
    const { branches = [], columns } = field.spec;
    const children = field.children.value;
    const fields = drawFields(services, children, columns);
    const look = headingOf(field) && !isInline(field) ? 'nested' : undefined;
    if (branches.length < 2) return this.drawFrame(fields, look);
    return html`
      <df-branch-chooser .field=${field}></df-branch-chooser>
      <div class="df-branch" data-look=${look ?? nothing} ?hidden=${!children.some((child) => child.visible)}>${fields}</div>`;
  }
}
