/** The property panel, in which the selected item's members are edited. */
import { html, nothing } from 'lit';
import { own } from '../../definition/data.js';
import type { Definition, Field } from '../../definition/types.js';
import { designerWords as words } from '../../i18n/en/designer.js';
import { typeOf, type Item } from '../document/item.js';
import { memberOf, metaFieldsOf, type PanelSection } from '../document/meta-fields.js';
import { typeIcon } from '../icons.js';
import { WorkspaceElement } from '../workspace-element.js';
import { drawArrangement } from './arrangement.js';
import { MembersForm } from './members-form.js';
import styles from './panel.css';

/** Whether the item has a value for the member that this field edits. Every item has a type, so that tells nothing. */
function isUsed(field: Field, item: Item): boolean {
  const member = memberOf(field) ?? '';
  return member !== 'type' && own(item.members, member) !== undefined;
}

/** `<df-design-properties>` shows where the selected item stands, its problems, and a form for its members. */
export class PropertyPanel extends WorkspaceElement {
  static override sheets = [styles];

  #form?: MembersForm;
  /** Whether each section is open, once a person has opened or closed it. That holds from one item to the next. */
  readonly #isOpenByChoice = new Map<string, boolean>([['sectionLogic', true]]);
  /** The sections that were closed when the item was selected. It stays, so that no edit opens or closes one. */
  #closedAtFirst = new Set<PanelSection>();

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#noteToggle(event));
  }

  /** The id of the item that the form is for. */
  get itemId(): number {
    return this.#form?.itemId ?? 0;
  }

  #noteToggle({ target }: Event): void {
    const details = (target as Element).closest('summary')?.parentElement as HTMLDetailsElement | undefined;
    const section = /section\w+/.exec(details?.parentElement?.className ?? '')?.[0];
    // The click has not toggled it yet.
    if (section) this.#isOpenByChoice.set(section, !details!.open);
  }

  #startsOpen(item: Item, section: PanelSection, fields: Field[]): boolean {
    const hasValues = section !== 'sectionMore' && fields.some((field) => isUsed(field, item));
    return this.#isOpenByChoice.get(section) ?? hasValues;
  }

  #inSection(section: PanelSection, fields: Field[]): Field[] {
    if (section === 'main') return fields;
    const label = this.editor.t(words[section]);
    return [{ type: 'panel', label, class: `dfd-${section}`, collapsed: this.#closedAtFirst.has(section), fields }];
  }

  protected override willUpdate(): void {
    const { editor } = this;
    const item = editor.selected;
    const sections = metaFieldsOf(editor, item);
    if (item.id !== this.#form?.itemId) {
      const closed = sections.filter(([section, fields]) => !this.#startsOpen(item, section, fields));
      this.#closedAtFirst = new Set(closed.map(([section]) => section));
      this.#form = new MembersForm(editor, item.id);
      this.scrollTop = 0;
    }
    const metadata: Definition = {
      lenient: true,
      fields: sections.flatMap(([section, fields]) => this.#inSection(section, fields)),
    };
    this.space.waitFor(this.#form.show(item, metadata));
  }

  #drawSubject(item: Item): unknown {
    const { space, editor } = this;
    const type = typeOf(item);
    const containers = editor.trail.value
      .slice(0, -1)
      .map((outer) => html`<span @click=${() => space.goTo(outer.id)}>${editor.containerName(outer)}</span>`);
    return html`
      <div class="dfd-subject">
        <p class="dfd-subject-type">${typeIcon(type)}${editor.typeName(type)}</p>
        <p class="dfd-trail">${containers}</p>
      </div>`;
  }

  #drawProblems(item: Item): unknown {
    const messages = this.space.problems.value
      .filter((problem) => problem.item.id === item.id)
      .map(({ severity, text }) => html`<p class="df-message" data-severity=${severity} lang="en">${text}</p>`);
    return messages.length ? html`<div class="dfd-faults">${messages}</div>` : nothing;
  }

  protected override render(): unknown {
    const item = this.editor.selected;
    return html`
      ${this.#drawSubject(item)}
      ${this.#drawProblems(item)}
      ${drawArrangement(this.space, item)}
      ${this.#form!.element}`;
  }
}
