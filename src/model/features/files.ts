import { isList } from '../../definition/data.js';
import type { Codec, Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import { error, isError, type Issue } from '../issue.js';
import { aboutFile, entriesOf } from './files/file-info.js';
import { Intake } from './files/intake.js';
import { checkFile } from './files/limits.js';
import { json } from './loose-codecs.js';

/** An array, also of one file. */
const descriptors: Codec = { read: json.read, write: (value) => json.write(entriesOf(value)) };

function checkFiles({ value, spec, lenient }: FieldState): Issue[] {
  const files = entriesOf(value).map(aboutFile);
  const isMisshapen = files.length && isList(value) && !spec.multiple && !lenient && spec.valueFormat !== 'json';
  if (isMisshapen || files.includes(undefined)) return [error('type')];
  return files.flatMap((file) => checkFile(file!, spec) ?? []);
}

/** What a `file` field holds and takes. */
export const feature: Feature = {
  words: 'answers',
  attach(field) {
    if (field.spec.type !== 'file' || !field.cell) return;
    if (field.spec.valueFormat === 'json') field.codec = descriptors;
    new Intake(field);
    (field.checks ??= []).push((found) => (found.some(isError) ? [] : checkFiles(field)));
  },
};
