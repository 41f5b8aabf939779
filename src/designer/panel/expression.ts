import { live } from 'lit/directives/live.js';
import { html, nothing } from 'lit';
import { nextId } from '../../controls/dom.js';
import { PROPERTY, redraw, SignalElement } from '../../controls/signal-element.js';
import { asText } from '../../definition/data.js';
import { causeOf } from '../../definition/diagnostics.js';
import type { Field } from '../../definition/types.js';
import { designerWords as words } from '../../i18n/en/designer.js';
import {
  FUNCTIONS,
  operandsAt,
  toCondition,
  toExpression,
  unknownIn,
  type Condition,
  type Operand,
} from '../document/conditions.js';
import type { Editor } from '../document/editor.js';
import { find, keysOf, kindOf, typeOf, type Item } from '../document/item.js';
import { standpointOf, type Standpoint } from '../document/scopes.js';
import { toolIcon } from '../icons.js';
import { drawClause, drawSelect, operandName, type Choice } from './clause.js';
import type { Properties } from './properties.js';

/** An arrow key on a closed list would choose, and so insert, its first entry. */
function openOnArrow(event: KeyboardEvent): void {
  const select = event.currentTarget as HTMLSelectElement;
  if (!/^Arrow/.test(event.key) || !select.showPicker) return;
  event.preventDefault();
  select.showPicker();
}

/** The property panel's control for an expression: built from clauses, or typed and checked at each key. */
export class ExpressionControl extends SignalElement {
  static override properties = { field: PROPERTY };

  declare field?: Field;
  readonly #uid = nextId();
  #value?: string;
  /** Absent while it is typed. */
  #condition?: Condition;
  #text = '';
  #isTyped = false;

  /** The last expression that could be read. */
  get value(): string | undefined {
    return this.#value;
  }

  set value(given: unknown) {
    const value = asText(given) || undefined;
    if (value === this.#value && (this.#condition || this.#isTyped)) return;
    this.#value = value;
    this.#text = this.#panel?.space.unfinished.get(this.#key) ?? value ?? '';
    this.#condition = this.#text && !this.#isCondition ? undefined : toCondition(this.#text);
    this.#isTyped = !this.#condition;
    this.requestUpdate();
  }

  get #panel(): Properties | null {
    return this.closest<Properties>('df-design-properties');
  }

  get #editor(): Editor {
    return this.#panel!.space.editor;
  }

  get #item(): Item {
    return find(this.#editor.root, this.#panel!.itemId) ?? this.#editor.root;
  }

  get #key(): string {
    return `${this.#panel?.itemId} ${this.field?.name} ${this.#value}`;
  }

  get #isCondition(): boolean {
    return this.field?.name !== 'compute';
  }

  get #standpoint(): Standpoint {
    return standpointOf(this.#editor.root, this.#item, this.field?.name === 'assert' ? 'rules' : '');
  }

  get #operands(): Operand[] {
    const item = this.#item;
    const isAboutItself = this.field?.name === 'assert' && (item.role === 'item' || keysOf(item));
    return [
      ...(isAboutItself ? [{ text: '$value', trail: [item], isMany: false }] : []),
      ...operandsAt(this.#standpoint),
    ];
  }

  /** What is wrong with the typed text. A name that means nothing yet is only a warning. */
  get #finding(): { text: string; isError?: boolean } | undefined {
    const editor = this.#editor;
    const { root, dialect } = editor.design.peek();
    if (!this.#text.trim()) return undefined;
    try {
      const { call, name } = unknownIn(this.#text, this.#standpoint, root.members.schema !== undefined);
      if (call) return { text: editor.t(words.noFunction, { name: call }), isError: true };
      if (!dialect.canSay(this.#text)) return { text: editor.t(words.cannotSay), isError: true };
      return name ? { text: editor.t(words.noField, { name }) } : undefined;
    } catch (error) {
      return { text: causeOf(error), isError: true };
    }
  }

  #changed(text: string, focus?: string): void {
    const { unfinished } = this.#panel!.space;
    this.#text = text;
    unfinished.delete(this.#key);
    if (this.#finding?.isError) unfinished.set(this.#key, text);
    else this.#value = text.trim() || undefined;
    this.requestUpdate();
    this.dispatchEvent(new Event('change'));
    if (!focus) return;
    redraw();
    [...this.querySelectorAll<HTMLElement>(focus)].at(-1)?.focus();
  }

  #build(condition: Condition, focus?: string): void {
    this.#condition = condition;
    this.#changed(toExpression(condition), focus);
  }

  #switch(): void {
    this.#isTyped = !this.#isTyped;
    this.#condition = this.#isTyped ? undefined : toCondition(this.#text);
    this.#changed(this.#text, this.#isTyped ? 'textarea' : '.dfd-add');
  }

  #drawClauses({ join, clauses }: Condition): unknown {
    const editor = this.#editor;
    const operands = clauses.length ? this.#operands : [];
    const joins: Choice<Condition['join']>[] = [
      ['&&', editor.t(words.matchAll)],
      ['||', editor.t(words.matchAny)],
    ];
    const add = (): void =>
      this.#build({ join, clauses: [...clauses, { field: '', operator: 'is' }] }, '.dfd-clause select');
    return html`
      ${clauses.length > 1 ? drawSelect(editor.t(words.match), joins, join, (chosen) => this.#build({ join: chosen, clauses })) : nothing}
      ${clauses.map(
        (clause, index) => html`
        <div class="dfd-clause">
          ${drawClause(editor, clause, operands, (changed) => this.#build({ join, clauses: clauses.with(index, changed) }))}
          <button type="button" class="dfd-tool" aria-label=${editor.t(words.removeCondition, { position: index + 1 })} @click=${() => this.#build({ join, clauses: clauses.toSpliced(index, 1) }, '.dfd-add')}>${toolIcon('close')}</button>
        </div>`,
      )}
      <div class="dfd-links">
        ${this.#isCondition ? html`<button type="button" class="df-link dfd-add" @click=${add}>${toolIcon('add')}${editor.t(words.addCondition)}</button>` : nothing}
        <button type="button" class="df-link ${this.#isCondition ? 'dfd-quiet' : 'dfd-add'}" @click=${this.#switch}>${this.#isCondition ? nothing : toolIcon('computed')}${editor.t(words.asExpression)}</button>
      </div>`;
  }

  /** Puts text at the caret; inside the brackets of a function. */
  #insert({ target }: Event): void {
    const [select, box] = [target as HTMLSelectElement, this.querySelector('textarea')!];
    const text = select.value;
    if (!text) return;
    select.value = '';
    box.setRangeText(text, box.selectionStart, box.selectionEnd, 'end');
    if (text.endsWith('()')) box.selectionStart = box.selectionEnd -= 1;
    this.#changed(box.value, 'textarea');
  }

  #drawInsert(): unknown {
    const editor = this.#editor;
    const operands = this.#operands;
    const total = (operand: Operand, name: string, key: string): Choice<string>[] => [
      [`${name}(${operand.text})`, editor.t(key, { name: operandName(editor, operand) })],
    ];
    const groups: [string, Choice<string>[]][] = [
      [
        words.totals,
        operands.flatMap((operand) => {
          const item = operand.trail.at(-1)!;
          return operand.isMany && kindOf(item) === 'number'
            ? total(operand, 'sum', words.sumOf)
            : typeOf(item) === 'list'
              ? total(operand, 'count', words.countOf)
              : [];
        }),
      ],
      [words.fields, operands.map((operand) => [operand.text, operandName(editor, operand)])],
      [
        words.functions,
        editor.design.peek().dialect.canSay('sum(a)')
          ? FUNCTIONS.toSorted().map((name) => [`${name}()`, `${name}()`])
          : [],
      ],
    ];
    return html`
      <div class="df-box df-select">
        <select class="df-control" aria-label=${editor.t(words.insertLabel)} @change=${this.#insert} @keydown=${openOnArrow}>
          <option value="">${editor.t(words.insert)}</option>
          ${groups.map(([key, choices]) => (choices.length ? html`<optgroup label=${editor.t(key)}>${choices.map(([value, label]) => html`<option value=${value}>${label}</option>`)}</optgroup>` : nothing))}
        </select>
      </div>`;
  }

  #drawText(): unknown {
    const editor = this.#editor;
    const finding = this.#finding;
    const message = finding && (finding.isError ? `${finding.text} ${editor.t(words.notApplied)}` : finding.text);
    return html`
      <div class="df-box" data-state=${finding?.isError ? 'invalid' : nothing}>
        <textarea class="df-control" rows="2" dir="ltr" spellcheck="false" autocapitalize="none" aria-label=${editor.t(words.expression)} aria-describedby=${this.#uid} aria-invalid=${!!finding?.isError}
          .value=${live(this.#text)} @input=${({ target }: Event) => this.#changed((target as HTMLTextAreaElement).value)}></textarea>
      </div>
      <div id=${this.#uid} aria-live="polite">${message ? html`<p class="df-message" data-severity=${finding.isError ? 'error' : 'warning'}>${message}</p>` : nothing}</div>
      <div class="dfd-links">
        ${this.#drawInsert()}
        ${this.#isCondition && toCondition(this.#text) ? html`<button type="button" class="df-link dfd-quiet" @click=${this.#switch}>${editor.t(words.asClauses)}</button>` : nothing}
      </div>`;
  }

  protected override render(): unknown {
    if (!this.#panel) return nothing;
    void this.#editor.shape.value;
    return this.#isTyped ? this.#drawText() : this.#drawClauses(this.#condition ?? { join: '&&', clauses: [] });
  }
}
