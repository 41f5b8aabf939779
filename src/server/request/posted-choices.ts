/**
 * Gives posted choices the types of their options, where those come from a source or an expression.
 * A form posts the option 2 as "2", and only a model that has asked for the options can tell which is meant.
 */
import { copy, equal, fromPointer, isComposite, isList, put } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import type { FieldState } from '../../model/field-state.js';
import type { FormModel } from '../../model/form-model.js';
import { Guard, type Trust } from '../check/guard.js';
import type { Locks } from '../check/locks.js';
import { valueAt } from '../check/rows.js';
import { openModel, working, type HostOptions } from '../check/session.js';
import { findPostedOption, toLikelyValue } from './plain-text.js';

/** How many choices may each wait for the one before, as a town does for its country. */
const LONGEST_CHAIN = 8;

/** Whether a field's options are not in the definition, and its stored answer is their own value. */
const choosesFromAfar = ({ remote, spec }: FieldState): boolean =>
  !!remote && !spec.compute && spec.valueFormat !== 'json';

/** Waits for the sources of the fields that have an answer, and asks no validator. */
async function lookUpChoices(model: FormModel): Promise<void> {
  model.connected.value = true;
  while (true) {
    const pending = [...model.tasks].flatMap(({ field }) => field.remote?.pending ?? []);
    if (!pending.length) return;
    await Promise.all(pending);
  }
}

function optionMeant(field: FieldState, posted: unknown): Option | undefined {
  return findPostedOption(field.options, posted) ?? field.optionFor(posted) ?? field.optionFor(toLikelyValue(posted));
}

/** An answer with each of its choices changed. */
const mapChoices = (field: FieldState, answer: unknown, change: (choice: unknown) => unknown): unknown =>
  field.holdsMany && isList(answer) ? answer.map(change) : change(answer);

/** Types the answers of these fields by the options that they have now. Resolves with the fields that it changed. */
async function typeChoices(model: FormModel, fields: readonly FieldState[]): Promise<FieldState[]> {
  const answered = fields.filter((field) => choosesFromAfar(field) && field.cell!.stored !== undefined);
  const posted = new Map(answered.map((field) => [field, field.cell!.stored]));
  if (!posted.size) return [];

  function retype(otherwise: (choice: unknown, field: FieldState) => unknown): void {
    const typed = [...posted].map(([field, answer]) => {
      const valueOf = (choice: unknown): unknown =>
        (optionMeant(field, choice) ?? { value: otherwise(choice, field) }).value;
      return { cell: field.cell!, value: mapChoices(field, answer, valueOf) };
    });
    const changes = typed.filter(({ cell, value }) => !equal(value, cell.stored));
    if (changes.length) model.write(() => changes.forEach(({ cell, value }) => cell.load(value, true)));
  }

  await lookUpChoices(model);
  // A source that searches tells only of the values that it is asked about, so it is asked about the likely ones too.
  retype((choice, field) => (field.remote!.isAsked ? toLikelyValue(choice) : choice));
  await lookUpChoices(model);
  retype((choice) => choice);
  return answered.filter((field) => !equal(field.cell!.stored, posted.get(field)));
}

/** Types the choices that a person made in a page without scripts, in the model of that page. */
export async function typeEditedChoices(model: FormModel, edited: readonly FieldState[]): Promise<void> {
  for (let round = 0; round < LONGEST_CHAIN; round++) {
    const changed = await typeChoices(model, edited);
    if (!changed.length) return;
  }
}

/** Puts the answers of these fields into a value, each at its place. */
function withAnswers(value: unknown, fields: readonly FieldState[]): unknown {
  for (const { path, cell } of fields) {
    const keys = fromPointer(path);
    const holder = valueAt(value, keys.slice(0, -1));
    if (!keys.length) return cell!.stored;
    if (isComposite(holder)) put(holder, keys.at(-1)!, cell!.stored);
  }
  return value;
}

/** The value of a plain post, with its choices typed. Nothing else in it changes. */
export async function withTypedChoices(locks: Locks, posted: unknown, options: HostOptions & Trust): Promise<unknown> {
  const { compiled } = locks;
  if (![...compiled.places.keys()].some(({ source, optionsFrom }) => source ?? optionsFrom)) return posted;
  const record = options.record ?? compiled.definition.value;
  let value = copy(posted);

  return working(openModel(compiled, options, record, record), async (storedModel) => {
    for (let round = 0; round < LONGEST_CHAIN; round++) {
      const hasChanged = await working(openModel(compiled, options, value, record), async (model) => {
        // A source's parameters may be locked answers, which are the record's.
        new Guard(model, locks, options, () => storedModel).sift(value);
        const isAsPosted = ({ remote, path, cell }: FieldState): boolean =>
          !!remote && equal(cell!.stored, valueAt(value, fromPointer(path)));
        const changed = await typeChoices(model, model.inputs.filter(isAsPosted));
        value = withAnswers(value, changed);
        return changed.length > 0;
      });
      if (!hasChanged) break;
    }
    return value;
  });
}
