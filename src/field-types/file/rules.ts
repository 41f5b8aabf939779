/** The rules of a file field, and its stored spelling `json`. */
import { isList } from '../../definition/data.js';
import type { Codec, Feature } from '../../model/feature.js';
import type { FieldState } from '../../model/field-state.js';
import { error, isError, type Issue } from '../../model/issue.js';
import { aboutFile, entriesOf } from '../../model/features/files/file-info.js';
import { Intake } from '../../model/features/files/intake.js';
import { checkFile } from '../../model/features/files/limits.js';
import { isAddress, isDataUrl, isFromHost } from '../../model/features/files/references.js';
import { json } from '../../model/features/loose-codecs.js';

/** JSON text of an array, also where there is one file. */
const descriptors: Codec = { read: json.read, write: (value) => json.write(entriesOf(value)) };

/** Text is a file only where it holds one or says where one is. A field of data URLs must hold the content. */
function standsForFile(entry: unknown, field: FieldState): boolean {
  const needsContent = field.spec.valueFormat === 'data-url';
  const fits =
    typeof entry === 'string' ? (needsContent ? isDataUrl : isAddress)(entry) : !needsContent || entry instanceof Blob;
  return fits || isFromHost(field, entry);
}

function checkFiles(field: FieldState): Issue[] {
  const { value, spec, lenient } = field;
  const files = entriesOf(value).map((entry) => (standsForFile(entry, field) ? aboutFile(entry) : undefined));
  const isMisshapen = files.length && isList(value) && !spec.multiple && !lenient && spec.valueFormat !== 'json';
  if (isMisshapen || files.includes(undefined)) return [error('type')];
  return files.flatMap((file) => checkFile(file!, spec) ?? []);
}

/** Checks the files that a field holds, and gives the field an `Intake` for those that are picked. */
export const feature: Feature = {
  words: 'answers',
  attach(field) {
    if (field.spec.type !== 'file' || !field.cell) return;
    if (field.spec.valueFormat === 'json') field.codec = descriptors;
    new Intake(field);
    field.addCheck((found) => (found.some(isError) ? [] : checkFiles(field)));
  },
};
