/** The controls for one clause of a condition: its field, its operator and its value. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { asText, isList } from '../../definition/data.js';
import { designerWords as words, operatorWords } from '../../i18n/en/designer.js';
import { clauseText, takesValue, type Clause, type Operator } from '../document/conditions.js';
import type { DesignEditor } from '../document/editor.js';
import { kindOf, type Item } from '../document/item.js';
import { operatorsFor, type Operand } from '../document/operands.js';
import { labelOf, valueOf } from '../document/options.js';
import { designOf } from '../document/type-designs.js';
import { drawSelect } from './select.js';

/** A clause with the text in its value's box, which may not be a value yet. */
interface TypedClause extends Clause {
  typed?: string;
}

/** A clause that is being edited. */
interface ClauseEditing {
  editor: DesignEditor;
  clause: TypedClause;
  /** The fields that it can be about. */
  operands: Operand[];
  change(clause: TypedClause): void;
}

/** What a person calls an operand, as in "Address › City". */
export function operandName(editor: DesignEditor, { text, trail }: Operand): string {
  return text === '$value' ? editor.t(words.thisField) : trail.map((item) => editor.nameOf(item)).join(' › ');
}

const operandNamed = ({ operands }: ClauseEditing, field: string): Operand | undefined =>
  operands.find(({ text }) => text === field);

/** The operators that suit a field, and that the dialect can save. */
function operatorsOf(editing: ClauseEditing, field: string): Operator[] {
  const { dialect } = editing.editor.design.peek();
  const canSave = (operator: Operator): boolean => dialect.canSay(clauseText({ field: 'sample', operator, value: 0 }));
  return operatorsFor(operandNamed(editing, field)).filter(canSave);
}

/** The only answers that a field can have, if it lists them. */
function listedAnswers(item: Item): unknown[] | undefined {
  const { options, checkedValue = true, uncheckedValue = false } = item.members;
  if (kindOf(item) === 'toggle') return [checkedValue, uncheckedValue];
  return isList(options) ? options : undefined;
}

/** Takes a comma for a decimal point too. */
function readNumber(typed: string): number | undefined {
  const text = typed.replace(',', '.').trim();
  return text && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Times are compared as text, and answers are stored with their seconds. */
const withSeconds = (typed: string): string => (/(^|T)\d\d:\d\d$/.test(typed) ? `${typed}:00` : typed);

function drawValueBox({ editor, clause, change }: ClauseEditing, item: Item | undefined): unknown {
  const label = editor.t(words.value);
  const isNumber = !!item && kindOf(item) === 'number';
  const inputType = item ? designOf(item).conditionInput : 'text';
  const isUnreadable = !!clause.typed && clause.value === undefined;

  function read(typed: string): unknown {
    if (isNumber) return readNumber(typed);
    return (inputType === 'text' ? typed : withSeconds(typed)) || undefined;
  }

  function onInput({ target }: Event): void {
    const typed = (target as HTMLInputElement).value;
    change({ ...clause, typed, value: read(typed) });
  }

  return html`
    <div class="df-box" data-state=${isUnreadable ? 'invalid' : nothing}>
      <input
        class="df-control"
        type=${inputType}
        inputmode=${isNumber ? 'decimal' : nothing}
        aria-label=${label}
        aria-invalid=${isUnreadable}
        placeholder=${label}
        .value=${live(clause.typed ?? asText(clause.value))}
        @input=${onInput}
      >
    </div>`;
}

function drawValue(editing: ClauseEditing): unknown {
  const { editor, clause, change } = editing;
  const item = operandNamed(editing, clause.field)?.trail.at(-1);
  const answers = item && listedAnswers(item);
  if (!answers) return drawValueBox(editing, item);
  return drawSelect({
    label: editor.t(words.value),
    choices: answers.map((option) => ({ value: valueOf(option), label: labelOf(option, editor.lang) })),
    current: clause.value,
    prompt: editor.t(words.chooseValue),
    choose: (value) => change({ ...clause, value }),
  });
}

function drawField(editing: ClauseEditing): unknown {
  const { editor, clause, operands, change } = editing;
  return drawSelect({
    label: editor.t(words.field),
    choices: operands.map((operand) => ({ value: operand.text, label: operandName(editor, operand) })),
    current: clause.field,
    prompt: editor.t(words.chooseField),
    choose: (field) => change({ field, operator: operatorsOf(editing, field)[0]! }),
  });
}

function drawOperator(editing: ClauseEditing): unknown {
  const { editor, clause, change } = editing;
  // One that was typed is offered too, although it may not suit the field.
  const operators = new Set([...operatorsOf(editing, clause.field), clause.operator]);
  return drawSelect({
    label: editor.t(words.operator),
    choices: [...operators].map((operator) => ({ value: operator, label: editor.t(operatorWords[operator]) })),
    current: clause.operator,
    choose: (operator) => change({ ...clause, operator }),
  });
}

/** Draws a clause's field and, once that is chosen, its operator and its value. */
export function drawClause(editing: ClauseEditing): unknown {
  const { field, operator } = editing.clause;
  return html`
    ${drawField(editing)}
    ${field ? drawOperator(editing) : nothing}
    ${field && takesValue(operator) ? drawValue(editing) : nothing}`;
}
