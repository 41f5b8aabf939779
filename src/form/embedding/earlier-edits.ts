/** Edits that were made before the form was there, in a draft or a served page, can be taken back like any other. */
import { equal } from '../../definition/data.js';
import type { FormModel } from '../../model/form-model.js';
import { originOf, returnTo } from '../../model/origins.js';

/** Runs `enter`, which writes answers straight into their cells, and notes how those that it changes were stored. */
export function enterEarlierEdits(model: FormModel, enter: () => void): void {
  const fields = model.inputs.filter(
    ({ kind, kept, cell }) => kind !== 'structure' && kept && !model.origins.has(cell!),
  );
  const noted = fields.map((field) => ({ field, origin: originOf(field) }));
  enter();
  for (const { field, origin } of noted) {
    const cell = field.cell!;
    const isChanged = cell.fields.includes(field) && field.kept && !equal(cell.output, origin.output);
    if (!isChanged) model.origins.delete(cell);
    // For a box, this only notes whether it has been switched.
    else if (field.kind === 'toggle') returnTo(origin, field);
  }
}
