import { html, nothing } from 'lit';
import { registrations } from '../../controls/registry.js';
import { SignalElement } from '../../controls/signal-element.js';
import { asText, equal, fromPointer, own, type Data } from '../../definition/data.js';
import type { Definition, Field } from '../../definition/types.js';
import type { DynamicForm } from '../../form/dynamic-form.js';
import type { EventDetails } from '../../form/events.js';
import { designerWords as words } from '../../i18n/en/designer.js';
import { find, keysOf, typeOf, withKeys, type Item } from '../document/item.js';
import { memberOf, metaFieldsOf, type Section } from '../document/meta-fields.js';
import { fromPanel, toPanel } from '../document/panel-values.js';
import { typeIcon } from '../icons.js';
import type { Workspace } from '../workspace.js';
import { drawArrangement } from './arrangement.js';
import styles from './panel.css';

const membersIn = (fields: readonly Field[]): unknown[] =>
  fields.flatMap((field) => memberOf(field) ?? membersIn(field.fields ?? []));

/** The members that a host's control has fields for. */
const customMembers = (item: Item): Set<unknown> =>
  new Set(membersIn(registrations.peek().get(typeOf(item))?.metaFields ?? []));

/** The selected item's members, in a `<dynamic-form>`. */
export class Properties extends SignalElement {
  static override sheets = [styles];

  space!: Workspace;
  /** The item that the form is for. Each gets a new form, so that no typed text strays to another. */
  itemId = 0;
  #form?: DynamicForm;
  /** The members as the form last knew them. */
  #shown: Data = {};
  #metadata?: Definition;
  /** The sections that a person has opened or closed, which stay so from one item to the next. */
  readonly #opened = new Map<string, boolean>([['sectionLogic', true]]);
  #folded = new Set<Section>();

  constructor() {
    super();
    this.addEventListener('click', ({ target }) => {
      const details = (target as Element).closest('summary')?.parentElement as HTMLDetailsElement | undefined;
      const section = /section\w+/.exec(details?.parentElement?.className ?? '')?.[0];
      if (section) this.#opened.set(section, !details!.open);
    });
  }

  #metadataFor(item: Item, isNew: boolean): Definition {
    const { editor } = this.space;
    const sections = metaFieldsOf(editor, item);
    const isUsed = (fields: Field[]): boolean =>
      fields.some((field) => memberOf(field) !== 'type' && own(item.members, memberOf(field) ?? '') !== undefined);
    const isOpen = (section: Section, fields: Field[]): boolean =>
      this.#opened.get(section) ?? (section !== 'sectionMore' && isUsed(fields));
    if (isNew)
      this.#folded = new Set(
        sections.filter(([section, fields]) => !isOpen(section, fields)).map(([section]) => section),
      );
    return {
      lenient: true,
      fields: sections.flatMap(([section, fields]): Field[] =>
        section === 'main'
          ? fields
          : [
              {
                type: 'panel',
                label: editor.t(words[section]),
                class: `dfd-${section}`,
                collapsed: this.#folded.has(section),
                fields,
              },
            ],
      ),
    };
  }

  #makeForm(id: number): DynamicForm {
    const form = document.createElement('dynamic-form') as DynamicForm;
    const { editor } = this.space;
    // A name counts once it is whole, or each letter on the way would rewrite expressions.
    const finishName = (): void => {
      const [item, name] = [find(editor.root, id), asText(own(form.value, 'name')).trim()];
      if (item && keysOf(item) && form.model.root.find('name')?.typed) editor.rename(id, name);
    };
    // It belongs to no form of the page.
    form.setAttribute('form', '');
    form.addEventListener('change', (event) =>
      this.#edited(form, id, (event as CustomEvent<EventDetails['change']>).detail),
    );
    form.addEventListener(
      'focusout',
      ({ target }) => (target as Element).matches('[name=name]') && queueMicrotask(finishName),
    );
    form.addEventListener(
      'keydown',
      (event) => {
        if (
          event.key !== 'Enter' ||
          event.isComposing ||
          !(event.target as Element).matches('input:not([role=combobox],[type=color])')
        )
          return;
        event.preventDefault();
        finishName();
      },
      true,
    );
    return form;
  }

  #edited(form: DynamicForm, id: number, { value, path }: EventDetails['change']): void {
    const { editor } = this.space;
    const [item, member] = [find(editor.root, id), fromPointer(path)[0]];
    if (!item || member === undefined) return;
    const edited = own(value, member);
    if (member === 'name' && keysOf(item)) {
      const text = editor.objectionTo(id, asText(edited).trim());
      return form.showMessages(text ? [{ path, text }] : []);
    }
    const custom = customMembers(item);
    editor.set(id, fromPanel(item, member, edited, editor.lang, custom));
    // What a person typed is not handed back to them in another spelling.
    this.#shown = withKeys(this.#shown, {
      [member]: own(toPanel(find(editor.root, id)!, editor.lang, custom), member),
    });
  }

  #formFor(item: Item): DynamicForm {
    const isNew = item.id !== this.itemId || !this.#form;
    const form = (this.#form = isNew ? this.#makeForm(item.id) : this.#form!);
    const metadata = this.#metadataFor(item, isNew);
    const [old, shown] = [this.#shown, toPanel(item, this.space.editor.lang, customMembers(item))];
    const changed = Object.keys({ ...old, ...shown }).filter((member) => !equal(own(old, member), own(shown, member)));
    this.itemId = item.id;
    this.#shown = shown;
    const work = Promise.resolve().then(() => {
      if (isNew) form.value = shown;
      else if (changed.length)
        form.model.patch(
          withKeys(form.value as Data, Object.fromEntries(changed.map((member) => [member, own(shown, member)]))),
        );
      if (!isNew && changed.includes('name')) form.showMessages([]);
      if (isNew || !equal(metadata, this.#metadata)) form.metadata = this.#metadata = metadata;
      return form.updateComplete;
    });
    this.space.waitFor(work);
    return form;
  }

  protected override render(): unknown {
    const { space } = this;
    const { editor } = space;
    const trail = editor.trail.value;
    const item = trail.at(-1)!;
    const problems = space.problems.value.filter((problem) => problem.item.id === item.id);
    if (item.id !== this.itemId) this.scrollTop = 0;
    return html`
      <div class="dfd-subject">
        <p class="dfd-subject-type">${typeIcon(typeOf(item))}${editor.typeName(typeOf(item))}</p>
        <p class="dfd-trail">${trail.slice(0, -1).map((outer) => html`<span @click=${() => space.goTo(outer.id)}>${editor.placeName(outer)}</span>`)}</p>
      </div>
      ${problems.length ? html`<div class="dfd-faults">${problems.map(({ severity, text }) => html`<p class="df-message" data-severity=${severity} lang="en">${text}</p>`)}</div>` : nothing}
      ${drawArrangement(space, item)}
      ${this.#formFor(item)}`;
  }
}
