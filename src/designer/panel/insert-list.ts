/** The list under a typed expression, from which a field, a total or a function is inserted. */
import { html, nothing } from 'lit';
import { designerWords as words } from '../../i18n/en/designer.js';
import type { DesignEditor } from '../document/editor.js';
import { kindOf, typeOf } from '../document/item.js';
import { FUNCTIONS, type Operand } from '../document/operands.js';
import { operandName } from './clause.js';
import type { SelectChoice } from './select.js';

/** An arrow key on a closed list would choose, and so insert, its first entry. */
function openOnArrow(event: KeyboardEvent): void {
  const select = event.currentTarget as HTMLSelectElement;
  if (!event.key.startsWith('Arrow') || !select.showPicker) return;
  event.preventDefault();
  select.showPicker();
}

/** The sum of a list's column of numbers, or the count of a list's rows. */
function totalsOf(editor: DesignEditor, operand: Operand): SelectChoice<string>[] {
  const item = operand.trail.at(-1)!;
  const name = operandName(editor, operand);
  if (operand.isMany && kindOf(item) === 'number') {
    return [{ value: `sum(${operand.text})`, label: editor.t(words.sumOf, { name }) }];
  }
  return typeOf(item) === 'list' ? [{ value: `count(${operand.text})`, label: editor.t(words.countOf, { name }) }] : [];
}

function functionsOf(editor: DesignEditor): SelectChoice<string>[] {
  const canSaveCalls = editor.design.peek().dialect.canSay('sum(sample)');
  return canSaveCalls ? FUNCTIONS.toSorted().map((name) => ({ value: `${name}()`, label: `${name}()` })) : [];
}

function drawGroup(heading: string, choices: SelectChoice<string>[]): unknown {
  if (!choices.length) return nothing;
  return html`
    <optgroup label=${heading}>
      ${choices.map(({ value, label }) => html`<option value=${value}>${label}</option>`)}
    </optgroup>`;
}

/** Draws the list. It passes the chosen text to `insert`, and then shows its prompt again. */
export function drawInsertList(editor: DesignEditor, operands: Operand[], insert: (text: string) => void): unknown {
  const totals = operands.flatMap((operand) => totalsOf(editor, operand));
  const fields = operands.map((operand) => ({ value: operand.text, label: operandName(editor, operand) }));

  function onChange({ target }: Event): void {
    const select = target as HTMLSelectElement;
    const text = select.value;
    if (!text) return;
    select.value = '';
    insert(text);
  }

  return html`
    <div class="df-box df-select">
      <select class="df-control" aria-label=${editor.t(words.insertLabel)} @change=${onChange} @keydown=${openOnArrow}>
        <option value="">${editor.t(words.insert)}</option>
        ${drawGroup(editor.t(words.totals), totals)}
        ${drawGroup(editor.t(words.fields), fields)}
        ${drawGroup(editor.t(words.functions), functionsOf(editor))}
      </select>
    </div>`;
}
