/** A cell names a choice by its label. Where a source gives the options, they come only after the paste. */
import { equal } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import type { FieldState } from '../../model/field-state.js';
import { partsOf, type CellReader } from './cell-reader.js';

/** Waits until a field's source has replied to all that it has been asked. */
async function replies({ remote }: FieldState): Promise<void> {
  while (remote!.listing) await remote!.listing;
}

/** One pasted cell. Until its option is known, the field holds what could be made of the text. */
class LateChoice {
  readonly #entered: unknown;
  #found: readonly Option[] = [];

  constructor(
    readonly field: FieldState,
    readonly text: string,
    readonly reader: CellReader,
  ) {
    this.#entered = field.value;
  }

  /** False once the answer has been edited or undone, or its field has gone. */
  get isAsPasted(): boolean {
    const { field } = this;
    return field.cell!.fields.includes(field) && field.editable && equal(field.value, this.#entered);
  }

  /** Waits for the source's list, and searches where that is not the whole of it. */
  async lookUp(): Promise<void> {
    const { field, text } = this;
    const remote = field.remote!;
    await replies(field);
    this.#found = field.options;
    if (!field.type.isSearchBox && !remote.listed?.more) return;
    for (const query of field.holdsMany ? partsOf(text) : [text.trim()]) {
      if (!this.isAsPasted || this.reader.optionFor(this.#found, query)) continue;
      remote.search(query);
      await replies(field);
      this.#found = this.#found.concat(remote.results.peek()?.options ?? []);
    }
  }

  enter(): void {
    const { field } = this;
    const parsed = this.reader.readChoice(field, this.text, this.#found);
    const isOffered = parsed && 'value' in parsed;
    if (isOffered && !equal(parsed.value, field.value)) field.edit(parsed.value);
    field.remote!.vouchFor(this.#found);
    field.remote!.keepAnswer();
  }
}

/** Gives these cells the options that their texts name, as part of the edit that pasted them into `owner`. */
export async function matchLabels(
  owner: FieldState,
  cells: ReadonlyMap<FieldState, string>,
  reader: CellReader,
): Promise<void> {
  const { form } = owner;
  let waiting = [...cells]
    .filter(([field]) => field.remote!.isAsked)
    .map(([field, text]) => new LateChoice(field, text, reader));
  // Column by column, as the options of one may depend on the answer in the one before.
  for (const spec of new Set(waiting.map(({ field }) => field.spec))) {
    const column = waiting.filter(({ field }) => field.spec === spec);
    await Promise.all(column.map((choice) => choice.lookUp()));
    const due = column.filter(({ isAsPasted }) => isAsPasted);
    waiting = waiting.filter(({ field, isAsPasted }) => field.spec !== spec && isAsPasted);
    if (!due.length) continue;
    form.followUp(() =>
      form.change(owner.cell!, () => {
        for (const choice of due) choice.enter();
        for (const { field } of waiting) field.remote!.keepAnswer();
      }),
    );
  }
}
