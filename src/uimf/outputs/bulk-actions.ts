/** The actions that a table runs on the rows that a person has selected. */
import { html, nothing } from 'lit';
import { own } from '../../definition/data.js';
import { listOf, member, textIn, textOf } from '../../formats/uimf/members.js';
import { findField, type OutputFieldMetadata } from '../../formats/uimf/metadata.js';
import { wireValueOf } from '../../formats/uimf/values.js';
import { uimfWords as words } from '../../i18n/en/uimf.js';
import { follow } from '../actions.js';
import { drawButton, drawLabel } from '../buttons.js';
import type { Session } from '../state.js';

const formOf = (action: unknown): string => textIn(action, 'formId') ?? textIn(action, 'form') ?? '';

/** The bulk actions of a table that name a form. */
export function bulkActionsOf(table: OutputFieldMetadata): unknown[] {
  const oneOrMany = table.getSetting('bulkAction') ?? table.getSetting('bulkActions') ?? [];
  return [oneOrMany].flat().filter(formOf);
}

/** The link that opens an action's form with the ids of the rows, and with the inputs of this form that it asks for. */
function linkFor({ metadata, inputs, result }: Session, action: unknown, rows: readonly unknown[]): unknown {
  const answers = result.peek()?.answers ?? inputs.answers;
  const parameters = listOf(member(action, 'parameters')).flatMap(
    (id) => findField(metadata.inputFields, textOf(id)) ?? [],
  );
  const idKey = textIn(action, 'itemIdentifierField') ?? 'id';
  const items = rows.map((row) => member(row, idKey)).filter((id) => id != null);
  const values = Object.fromEntries(parameters.map((input) => [input.id, wireValueOf(input, own(answers, input.id))]));
  return {
    form: formOf(action),
    inputFieldValues: { ...(member(action, 'inputFieldValues') as object | undefined), ...values, Items: { items } },
  };
}

/** A button for each action, and the number of `rows` that are selected. */
export function drawBulkActions(session: Session, actions: readonly unknown[], rows: readonly unknown[]): unknown {
  const buttons = actions.map((action) =>
    drawButton({
      content: drawLabel(textIn(action, 'label') ?? '', formOf(action)),
      isOff: !rows.length,
      press: () => follow(session, linkFor(session, action, rows), 'open-modal'),
    }),
  );
  const count = rows.length ? session.frame.locale.value.text(words.selected, { count: rows.length }) : nothing;
  return html`
    ${buttons}
    <span class="df-faint" aria-live="polite">${count}</span>`;
}
