/** Reads the post of a page without scripts, which carries the answers that it was drawn with and the edits since. */
import { asText, own } from '../../definition/data.js';
import type { Entry } from '../../definition/entries.js';
import type { FieldState } from '../../model/field-state.js';
import type { FormModel } from '../../model/form-model.js';
import { PageFill } from '../../view/page/fill.js';
import { OWN } from '../../view/page/names.js';
import { inputKindOf } from '../../view/page/texts.js';
import { inZoneOf } from '../check/time-zone.js';
import { HttpError } from '../http/problem.js';
import { typeEditedChoices } from './posted-choices.js';

/** A post from a page that this package drew. Hand it on as it is: its members may change between releases. */
export interface PagePost {
  /** The answers that the page was drawn with. */
  readonly drawn: unknown;
  /** The language in which its numbers were spelled. */
  readonly lang: string;
  readonly entries: readonly Entry[];
}

// Each change of structure costs a pass over the form's fields, so a large form takes fewer of them in one post.
const FIELD_VISITS_PER_POST = 100_000;
const MOST_CHANGES = 200;
const FEWEST_CHANGES = 10;

/** The language, script and region at the start of a tag, such as `zh-Hant-TW`. */
const LANGUAGE_TAG = /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}\b)?/;

/** The first text that was posted under a name. */
export const textAt = (entries: readonly Entry[], wanted: string): string | undefined =>
  entries.find(([name, value]) => name === wanted && typeof value === 'string')?.[1] as string | undefined;

/** Drops a tag's extensions. Number formats are cached by tag, so a client must not make up ever new ones. */
function languageOf(tag: unknown): string {
  const plainTag = LANGUAGE_TAG.exec(asText(tag))?.[0];
  return Intl.NumberFormat.supportedLocalesOf(plainTag ?? [])[0] ?? 'en';
}

/** Nothing where the entries come from no such page. Throws an `HttpError` where the page's state is damaged. */
export function pagePostOf(entries: readonly Entry[]): PagePost | undefined {
  const text = textAt(entries, OWN.state);
  if (text === undefined) return undefined;
  try {
    const state: unknown = JSON.parse(text);
    if (own(state, 'version') === 1) {
      return { drawn: own(state, 'value'), lang: languageOf(own(state, 'lang')), entries };
    }
  } catch {
    // Refused below.
  }
  throw new HttpError(400, `The entry "${OWN.state}" is not what the page was given. Load the page again.`);
}

/** Waits for the lists that sources give, which a page needs to draw its choices and to read them. */
export async function loadOptions(model: FormModel): Promise<void> {
  model.connected.value = true;
  // A list that arrives may change an answer on which another source depends.
  while (true) {
    const pending = [...model.tasks].flatMap((task) => task.field.remote?.listing ?? []);
    if (!pending.length) return;
    await Promise.all(pending);
  }
}

/** Makes the edits that a person made in the page, in a model of the answers that it was drawn with. */
export async function replay(model: FormModel, { entries, lang }: PagePost): Promise<PageFill> {
  const affordable = Math.floor(FIELD_VISITS_PER_POST / model.inputs.length);
  const most = Math.max(Math.min(affordable, MOST_CHANGES), FEWEST_CHANGES);
  let changes = 0;
  const fill = new PageFill(model, entries, lang, () => {
    changes++;
    if (changes > most) {
      throw new HttpError(400, `The request is past the limit of ${most} empty rows, new keys and changed branches.`);
    }
  });
  await loadOptions(model);
  await inZoneOf(model, () => fill.apply());
  await typeEditedChoices(model, [...fill.edited]);
  return fill;
}

/** Whether a page has an input for the field. */
export const isAsked = (field: FieldState): boolean =>
  field.editable && field.kind !== 'structure' && inputKindOf(field) !== 'none';

/** The first field that the answers have brought up, and that the page therefore lacked. */
export const firstUnseen = (fill: PageFill): FieldState | undefined =>
  fill.model.inputs.find((field) => isAsked(field) && !(fill.seen.has(field) && fill.wasAsked(field)));
