import { asText, own } from '../../definition/data.js';
import type { Entry } from '../../definition/entries.js';
import type { FieldState } from '../../model/field-state.js';
import type { FormModel } from '../../model/form-model.js';
import { PageFill } from '../../view/page/fill.js';
import { OWN } from '../../view/page/names.js';
import { inputKindOf } from '../../view/page/texts.js';
import { HttpError } from '../http/problem.js';

/** A post from a page that this package drew. Its members are its own, and may change. */
export interface PagePost {
  /** The answers that the page was drawn with. */
  readonly drawn: unknown;
  /** The language in which its numbers were spelled. */
  readonly lang: string;
  readonly entries: readonly Entry[];
}

/** Each change of structure costs a pass over the form's fields, so a large form takes fewer in one post. */
const [WORK, MOST_CHANGES, FEWEST_CHANGES] = [100_000, 200, 10];

export const textAt = (entries: readonly Entry[], wanted: string): string | undefined =>
  entries.find(([name, value]) => name === wanted && typeof value === 'string')?.[1] as string | undefined;

/** Its language and region alone, as the spellings of every tag that is met are kept. */
const languageOf = (tag: unknown): string =>
  Intl.NumberFormat.supportedLocalesOf(/^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}\b)?/.exec(asText(tag))?.[0] ?? [])[0] ??
  'en';

export function pagePostOf(entries: readonly Entry[]): PagePost | undefined {
  const text = textAt(entries, OWN.state);
  if (text === undefined) return undefined;
  try {
    const state: unknown = JSON.parse(text);
    if (own(state, 'version') === 1)
      return { drawn: own(state, 'value'), lang: languageOf(own(state, 'lang')), entries };
  } catch {
    // Refused below.
  }
  throw new HttpError(400, `The entry "${OWN.state}" is not what the page was given. Load the page again.`);
}

/** Waits for the lists that sources give, which a page needs to draw its choices and to read them. */
export async function loadOptions(model: FormModel): Promise<void> {
  model.connected.value = true;
  for (let pending; (pending = [...model.tasks].flatMap((task) => task.field.remote?.listing ?? [])).length;)
    await Promise.all(pending);
}

/** Makes the edits that a person made in the page. */
export async function replay(model: FormModel, { entries, lang }: PagePost): Promise<PageFill> {
  const most = Math.max(Math.min(Math.floor(WORK / model.inputs.length), MOST_CHANGES), FEWEST_CHANGES);
  let changes = 0;
  const fill = new PageFill(model, entries, lang, () => {
    if (++changes > most)
      throw new HttpError(400, `The request is past the limit of ${most} empty rows, new keys and changed branches.`);
  });
  await loadOptions(model);
  await fill.apply();
  return fill;
}

/** Whether a page has an input for the field. */
export const isAsked = (field: FieldState): boolean =>
  field.editable && field.kind !== 'structure' && inputKindOf(field) !== 'none';

/** The first field that the answers have brought up, and that the page therefore lacked. */
export const firstUnseen = (fill: PageFill): FieldState | undefined =>
  fill.model.inputs.find((field) => isAsked(field) && !(fill.seen.has(field) && fill.wasAsked(field)));
