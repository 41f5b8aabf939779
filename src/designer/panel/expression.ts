/** The property panel's control for a condition or a calculation. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { nextId } from '../../controls/dom.js';
import { PROPERTY, redraw, SignalElement } from '../../controls/signal-element.js';
import { asText } from '../../definition/data.js';
import { causeOf } from '../../definition/diagnostics.js';
import type { Field } from '../../definition/types.js';
import { designerWords as words } from '../../i18n/en/designer.js';
import { dependOn } from '../../model/depend-on.js';
import { toCondition, toExpression, type Clause, type Condition } from '../document/conditions.js';
import type { DesignEditor } from '../document/editor.js';
import { find, keysOf, type Item } from '../document/item.js';
import { operandsAt, unknownIn, type Operand } from '../document/operands.js';
import { standpointOf, type Standpoint } from '../document/scopes.js';
import { toolIcon } from '../icons.js';
import { drawClause } from './clause.js';
import { drawInsertList } from './insert-list.js';
import type { PropertyPanel } from './properties.js';
import { drawSelect } from './select.js';

/** What is wrong with a typed expression. Only an error keeps it from being applied. */
interface ExpressionFault {
  severity: 'error' | 'warning';
  text: string;
}

/**
 * `<df-design-expression>` builds an expression from clauses, or has it typed and checks it at each key.
 * It is registered as a host's control would be, so it has a `value` and a `field`, and fires `change`.
 */
export class ExpressionControl extends SignalElement {
  static override properties = { field: PROPERTY };

  declare field?: Field;
  readonly #faultId = nextId();
  #value?: string;
  /** What it shows, which differs from the value while it has an error. */
  #text = '';
  /** The builder's clauses, with those that are not complete yet. Absent while the expression is typed. */
  #condition?: Condition;
  #isTyped = false;

  /** The last expression that had no error. */
  get value(): string | undefined {
    return this.#value;
  }

  set value(given: unknown) {
    const value = asText(given) || undefined;
    const hasStarted = !!this.#condition || this.#isTyped;
    if (value === this.#value && hasStarted) return;
    this.#value = value;
    this.#text = this.#panel?.space.unfinished.get(this.#unfinishedKey) ?? value ?? '';
    this.#condition = this.#text && !this.#isCondition ? undefined : toCondition(this.#text);
    this.#isTyped = !this.#condition;
    this.requestUpdate();
  }

  get #panel(): PropertyPanel | null {
    return this.closest<PropertyPanel>('df-design-properties');
  }

  get #editor(): DesignEditor {
    return this.#panel!.space.editor;
  }

  get #item(): Item {
    return find(this.#editor.root, this.#panel!.itemId) ?? this.#editor.root;
  }

  /** It holds the value, so that a half-typed text is not brought back once the expression has changed otherwise. */
  get #unfinishedKey(): string {
    return `${this.#panel?.itemId} ${this.field?.name} ${this.#value}`;
  }

  /** A calculation is none, and has no clauses. */
  get #isCondition(): boolean {
    return this.field?.name !== 'compute';
  }

  get #isRule(): boolean {
    return this.field?.name === 'assert';
  }

  get #standpoint(): Standpoint {
    return standpointOf(this.#editor.root, this.#item, this.#isRule ? 'rules' : '');
  }

  /** Only a rule can be about the field's own answer. */
  get #operands(): Operand[] {
    const item = this.#item;
    const others = operandsAt(this.#standpoint);
    const hasAnswer = item.role === 'item' || !!keysOf(item);
    return this.#isRule && hasAnswer ? [{ text: '$value', trail: [item], isMany: false }, ...others] : others;
  }

  /** A name that means nothing is only a warning, as its field may be added next. */
  get #fault(): ExpressionFault | undefined {
    const editor = this.#editor;
    const { root, dialect } = editor.design.peek();
    if (!this.#text.trim()) return undefined;
    try {
      const { call, name } = unknownIn(this.#text, this.#standpoint, root.members.schema !== undefined);
      if (call) return { severity: 'error', text: editor.t(words.noFunction, { name: call }) };
      if (!dialect.canSay(this.#text)) return { severity: 'error', text: editor.t(words.cannotSay) };
      return name ? { severity: 'warning', text: editor.t(words.noField, { name }) } : undefined;
    } catch (error) {
      return { severity: 'error', text: causeOf(error) };
    }
  }

  /** Applies the text or, if it has an error, keeps it for when the person comes back to this item. */
  #setText(text: string): void {
    const { unfinished } = this.#panel!.space;
    this.#text = text;
    unfinished.delete(this.#unfinishedKey);
    if (this.#fault?.severity === 'error') unfinished.set(this.#unfinishedKey, text);
    else this.#value = text.trim() || undefined;
    this.requestUpdate();
    this.dispatchEvent(new Event('change'));
  }

  #setCondition(condition: Condition): void {
    this.#condition = condition;
    this.#setText(toExpression(condition));
  }

  #focusLast(selector: string): void {
    redraw();
    [...this.querySelectorAll<HTMLElement>(selector)].at(-1)?.focus();
  }

  /** Changes between the builder and typing. */
  #switchMode(): void {
    const isTyped = !this.#isTyped;
    this.#isTyped = isTyped;
    this.#condition = isTyped ? undefined : toCondition(this.#text);
    this.#setText(this.#text);
    this.#focusLast(isTyped ? 'textarea' : '.dfd-add');
  }

  /** Puts text at the caret. After a function, the caret stands between its brackets. */
  #insert(text: string): void {
    const box = this.querySelector('textarea')!;
    box.setRangeText(text, box.selectionStart, box.selectionEnd, 'end');
    if (text.endsWith('()')) box.setSelectionRange(box.selectionEnd - 1, box.selectionEnd - 1);
    this.#setText(box.value);
    this.#focusLast('textarea');
  }

  #onInput({ target }: Event): void {
    this.#setText((target as HTMLTextAreaElement).value);
  }

  #drawJoin({ join, clauses }: Condition): unknown {
    if (clauses.length < 2) return nothing;
    const editor = this.#editor;
    return drawSelect<Condition['join']>({
      label: editor.t(words.match),
      choices: [
        { value: '&&', label: editor.t(words.matchAll) },
        { value: '||', label: editor.t(words.matchAny) },
      ],
      current: join,
      choose: (chosen) => this.#setCondition({ join: chosen, clauses }),
    });
  }

  #drawClause({ join, clauses }: Condition, index: number, operands: Operand[]): unknown {
    const editor = this.#editor;
    const change = (clause: Clause): void => this.#setCondition({ join, clauses: clauses.with(index, clause) });
    const remove = (): void => {
      this.#setCondition({ join, clauses: clauses.toSpliced(index, 1) });
      this.#focusLast('.dfd-add');
    };
    return html`
      <div class="dfd-clause">
        ${drawClause({ editor, clause: clauses[index]!, operands, change })}
        <button
          type="button"
          class="dfd-tool"
          aria-label=${editor.t(words.removeCondition, { position: index + 1 })}
          @click=${remove}
        >${toolIcon('close')}</button>
      </div>`;
  }

  #drawAddClause({ join, clauses }: Condition): unknown {
    const label = this.#editor.t(words.addCondition);
    const add = (): void => {
      this.#setCondition({ join, clauses: [...clauses, { field: '', operator: 'is' }] });
      this.#focusLast('.dfd-clause select');
    };
    return html`<button type="button" class="df-link dfd-add" @click=${add}>${toolIcon('add')}${label}</button>`;
  }

  /** For a calculation that is still empty, this is only the link that starts typing. */
  #drawBuilder(condition: Condition): unknown {
    const isCondition = this.#isCondition;
    const operands = condition.clauses.length ? this.#operands : [];
    return html`
      ${this.#drawJoin(condition)}
      ${condition.clauses.map((_, index) => this.#drawClause(condition, index, operands))}
      <div class="dfd-links">
        ${isCondition ? this.#drawAddClause(condition) : nothing}
        <button
          type="button"
          class="df-link ${isCondition ? 'dfd-quiet' : 'dfd-add'}"
          @click=${this.#switchMode}
        >${isCondition ? nothing : toolIcon('computed')}${this.#editor.t(words.asExpression)}</button>
      </div>`;
  }

  #drawFault({ severity, text }: ExpressionFault): unknown {
    const message = severity === 'error' ? `${text} ${this.#editor.t(words.notApplied)}` : text;
    return html`<p class="df-message" data-severity=${severity}>${message}</p>`;
  }

  #drawBuilderLink(): unknown {
    if (!this.#isCondition || !toCondition(this.#text)) return nothing;
    const label = this.#editor.t(words.asClauses);
    return html`<button type="button" class="df-link dfd-quiet" @click=${this.#switchMode}>${label}</button>`;
  }

  #drawTextBox(): unknown {
    const editor = this.#editor;
    const fault = this.#fault;
    const isInvalid = fault?.severity === 'error';
    return html`
      <div class="df-box" data-state=${isInvalid ? 'invalid' : nothing}>
        <textarea
          class="df-control"
          rows="2"
          dir="ltr"
          spellcheck="false"
          autocapitalize="none"
          aria-label=${editor.t(words.expression)}
          aria-describedby=${this.#faultId}
          aria-invalid=${isInvalid}
          .value=${live(this.#text)}
          @input=${this.#onInput}
        ></textarea>
      </div>
      <div id=${this.#faultId} aria-live="polite">${fault ? this.#drawFault(fault) : nothing}</div>
      <div class="dfd-links">
        ${drawInsertList(editor, this.#operands, (text) => this.#insert(text))}
        ${this.#drawBuilderLink()}
      </div>`;
  }

  protected override render(): unknown {
    if (!this.#panel) return nothing;
    // Any edit that is more than wording may change the fields that it can name.
    dependOn(this.#editor.shape);
    return this.#isTyped ? this.#drawTextBox() : this.#drawBuilder(this.#condition ?? { join: '&&', clauses: [] });
  }
}
