import { live } from 'lit/directives/live.js';
import { html, nothing } from 'lit';
import { asText, equal, isList } from '../../definition/data.js';
import { designerWords as words, operatorWords } from '../../i18n/en/designer.js';
import {
  clauseText,
  operatorsFor,
  takesValue,
  type Clause,
  type Operand,
  type Operator,
} from '../document/conditions.js';
import type { Editor } from '../document/editor.js';
import { kindOf, typeOf, type Item } from '../document/item.js';
import { labelOf, valueOf } from '../document/options.js';

/** A clause with what stands in its value's box. */
interface TypedClause extends Clause {
  typed?: string;
}

export type Choice<T> = [value: T, label: string];

/** A value that is none of the choices is shown all the same. */
export function drawSelect<T>(
  label: string,
  choices: Choice<T>[],
  current: T | undefined,
  choose: (value: T) => void,
  prompt = '',
): unknown {
  const isListed = choices.some(([value]) => equal(value, current));
  const pick = ({ target }: Event): void => choose(choices[Number((target as HTMLSelectElement).value)]![0]);
  return html`
    <div class="df-box df-select">
      <select class="df-control" aria-label=${label} @change=${pick}>
        ${isListed ? nothing : html`<option disabled .selected=${live(true)}>${asText(current) || prompt}</option>`}
        ${choices.map(([value, text], index) => html`<option value=${index} .selected=${live(equal(value, current))}>${text}</option>`)}
      </select>
    </div>`;
}

export const operandName = (editor: Editor, { text, trail }: Operand): string =>
  text === '$value' ? editor.t(words.thisField) : trail.map((item) => editor.nameOf(item)).join(' › ');

function drawValue(
  editor: Editor,
  clause: TypedClause,
  item: Item | undefined,
  change: (clause: TypedClause) => void,
): unknown {
  const label = editor.t(words.value);
  const kind = item && kindOf(item);
  const { options, checkedValue = true, uncheckedValue = false } = item?.members ?? {};
  const listed = kind === 'toggle' ? [checkedValue, uncheckedValue] : isList(options) ? options : undefined;
  if (listed) {
    const choices = listed.map((option): Choice<unknown> => [valueOf(option), labelOf(option, editor.lang)]);
    return drawSelect(
      label,
      choices,
      clause.value,
      (value) => change({ ...clause, value }),
      editor.t(words.chooseValue),
    );
  }
  const type =
    item && /^(date|time|datetime)$/.test(typeOf(item)) ? typeOf(item).replace('datetime', 'datetime-local') : 'text';
  function read({ target }: Event): void {
    const typed = (target as HTMLInputElement).value;
    const number = Number(typed.replace(',', '.').trim() || NaN);
    // Times are compared as text, and are stored with their seconds.
    const text = type !== 'text' && /(^|T)\d\d:\d\d$/.test(typed) ? `${typed}:00` : typed;
    change({
      ...clause,
      typed,
      value: kind === 'number' ? (Number.isFinite(number) ? number : undefined) : text || undefined,
    });
  }
  const isUnread = !!clause.typed && clause.value === undefined;
  return html`
    <div class="df-box" data-state=${isUnread ? 'invalid' : nothing}>
      <input class="df-control" type=${type} inputmode=${kind === 'number' ? 'decimal' : nothing} aria-label=${label} aria-invalid=${isUnread} placeholder=${label} .value=${live(clause.typed ?? asText(clause.value))} @input=${read}>
    </div>`;
}

/** The field, the operator and the value of one clause. */
export function drawClause(
  editor: Editor,
  clause: TypedClause,
  operands: Operand[],
  change: (clause: TypedClause) => void,
): unknown {
  const { dialect } = editor.design.peek();
  const operandOf = (field: string): Operand | undefined => operands.find(({ text }) => text === field);
  const operatorsOf = (field: string): Operator[] =>
    operatorsFor(operandOf(field)?.trail.at(-1), !!operandOf(field)?.isMany).filter((operator) =>
      dialect.canSay(clauseText({ field: 'a', operator, value: 0 })),
    );
  const fields = operands.map((operand): Choice<string> => [operand.text, operandName(editor, operand)]);
  const operators = [...new Set([...operatorsOf(clause.field), clause.operator])].map((operator): Choice<Operator> => [
    operator,
    editor.t(operatorWords[operator]),
  ]);
  return html`
    ${drawSelect(editor.t(words.field), fields, clause.field, (field) => change({ field, operator: operatorsOf(field)[0]! }), editor.t(words.chooseField))}
    ${clause.field ? drawSelect(editor.t(words.operator), operators, clause.operator, (operator) => change({ ...clause, operator })) : nothing}
    ${clause.field && takesValue(clause.operator) ? drawValue(editor, clause, operandOf(clause.field)?.trail.at(-1), change) : nothing}`;
}
