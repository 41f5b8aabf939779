/** The `<dynamic-form>` in the property panel, kept in step with one item both ways. */
import { registrations } from '../../controls/registry.js';
import { asText, equal, fromPointer, own, type Data } from '../../definition/data.js';
import type { Definition, Field } from '../../definition/types.js';
import type { DynamicForm } from '../../form/dynamic-form.js';
import type { EventDetails } from '../../form/events.js';
import type { DesignEditor } from '../document/editor.js';
import { find, keysOf, typeOf, withKeys, type Item } from '../document/item.js';
import { memberOf } from '../document/meta-fields.js';
import { fromPanel, toPanel } from '../document/panel-values.js';

const membersIn = (fields: readonly Field[]): unknown[] =>
  fields.flatMap((field) => memberOf(field) ?? membersIn(field.fields ?? []));

/** The members that a host's control has fields for. */
const customMembers = (item: Item): Set<unknown> =>
  new Set(membersIn(registrations.peek().get(typeOf(item))?.metaFields ?? []));

/** The form for the members of one item. Each item gets a new one, so that no typed text strays to another. */
export class MembersForm {
  readonly element = document.createElement('dynamic-form') as DynamicForm;
  /** The members as the form last knew them. Absent until it is first shown. */
  #shown?: Data;
  #metadata?: Definition;

  constructor(
    readonly editor: DesignEditor,
    readonly itemId: number,
  ) {
    const { element } = this;
    // It belongs to no form of the page.
    element.setAttribute('form', '');
    element.addEventListener('change', (event) => this.#onChange((event as CustomEvent).detail));
    element.addEventListener('focusout', (event) => this.#onBlur(event));
    element.addEventListener('keydown', (event) => this.#onKey(event), { capture: true });
  }

  /** Absent once it has been deleted. */
  get #item(): Item | undefined {
    return find(this.editor.root, this.itemId);
  }

  /** Gives the form what has changed in the item and in its own metadata. Resolves when that is drawn. */
  async show(item: Item, metadata: Definition): Promise<unknown> {
    const old = this.#shown;
    const shown = toPanel(item, this.editor.lang, customMembers(item));
    this.#shown = shown;
    // The panel calls this while it renders, and must not subscribe to the form's signals.
    await Promise.resolve();
    if (old) this.#patch(old, shown);
    else this.element.value = shown;
    if (!equal(metadata, this.#metadata)) {
      this.#metadata = metadata;
      this.element.metadata = metadata;
    }
    return this.element.updateComplete;
  }

  /** Sets only the members that differ, so that the others keep the text that was typed into them. */
  #patch(old: Data, shown: Data): void {
    const { element } = this;
    const changed = Object.keys({ ...old, ...shown }).filter((member) => !equal(own(old, member), own(shown, member)));
    if (!changed.length) return;
    const changes = Object.fromEntries(changed.map((member) => [member, own(shown, member)]));
    element.model.patch(withKeys(element.value as Data, changes));
    if (changed.includes('name')) element.showMessages([]);
  }

  #onChange({ value, path }: EventDetails['change']): void {
    const { editor } = this;
    const item = this.#item;
    const [member] = fromPointer(path);
    if (!item || member === undefined) return;
    const edited = own(value, member);
    if (member === 'name' && keysOf(item)) {
      const objection = editor.objectionTo(item.id, asText(edited).trim());
      this.element.showMessages(objection ? [{ path, text: objection }] : []);
      return;
    }
    const custom = customMembers(item);
    editor.set(item.id, fromPanel(item, member, edited, editor.lang, custom));
    // The form counts as knowing the stored spelling, so that this does not replace what the person typed.
    const stored = own(toPanel(this.#item!, editor.lang, custom), member);
    this.#shown = withKeys(this.#shown ?? {}, { [member]: stored });
  }

  /** A name is applied only once it is whole, or each letter on the way would rewrite expressions. */
  #applyName(): void {
    const { element } = this;
    const item = this.#item;
    const name = asText(own(element.value, 'name')).trim();
    if (item && keysOf(item) && element.model.root.find('name')?.typed) this.editor.rename(item.id, name);
  }

  #onBlur({ target }: FocusEvent): void {
    if ((target as Element).matches('[name=name]')) queueMicrotask(() => this.#applyName());
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    if (!(event.target as Element).matches('input:not([role=combobox],[type=color])')) return;
    event.preventDefault();
    this.#applyName();
  }
}
