/**
 * Reports what is wrong inside the members of a definition, such as a misspelt member of a `source`. It changes nothing.
 * A page fetches it only when `mayHaveWrongDetails` finds cause; a server always runs it.
 */
import { quoted, type CheckedField } from '../../definition/check.js';
import type { Report } from '../../definition/diagnostics.js';
import type { Compiled } from '../compiled.js';
import type { Feature } from '../feature.js';
import { checkLimits } from './details/limits.js';
import { checkCommonParts, checkLook, checkOwnParts } from './details/parts.js';

function checkField(field: CheckedField, at: string, { types }: Compiled, report: Report): void {
  // A field that was read from another format has its members elsewhere, so its own place has to do.
  const reportInField: Report = (severity, inside, text) =>
    report(severity, field.origin === undefined ? at + inside : at, `${quoted(field)}: ${text}`);
  checkCommonParts(field, reportInField);
  // A host's own control makes what it likes of the other members.
  const type = types.byName.get(field.type);
  if (!type) return;
  checkOwnParts(field, type, reportInField);
  checkLimits(field, type, reportInField);
}

/** Checks the details of the form and of each of its fields. */
export const feature: Feature = {
  inspect(compiled, report) {
    const { definition, root, places } = compiled;
    checkLook(definition.look, report);
    checkLimits(root, compiled.typeOf(root), report);
    for (const [field, at] of places) checkField(field, at, compiled, report);
  },
};
