/** What the guard must know about a plain form post, in which everything but a file is text. */
import { equal } from '../../definition/data.js';
import type { Cell } from '../../model/cell.js';
import { entriesOf } from '../../model/features/files/file-info.js';
import { isAddress, isFromHost } from '../../model/features/files/references.js';
import type { FieldState } from '../../model/field-state.js';
import { asPosted } from '../request/plain-text.js';
import { isLeaf } from './cells.js';

/** Whether nothing but the record can tell the types in a field's answer. */
function hasOpenType({ kind, remote }: FieldState): boolean {
  return remote ? !remote.isAsked && !remote.isGiven : kind === 'other' || kind === 'time';
}

/** Whether an answer differs from the stored one only by what a post loses: its types, and its kind of line end. */
export function standsForStored(cell: Cell, posted: unknown, stored: unknown): boolean {
  const leaf = cell.fields.find(isLeaf);
  if (!leaf || posted === undefined || stored === undefined || equal(posted, stored)) return false;
  const areTexts = typeof posted === 'string' && typeof stored === 'string';
  return (areTexts || hasOpenType(leaf)) && asPosted(posted) === asPosted(stored);
}

/** A form that is not multipart posts a file's name in the place of the file. It must not pass for an address. */
export function isBareFileName(field: FieldState, posted: unknown): boolean {
  if (field.spec.type !== 'file' || !field.validated || field.spec.valueFormat) return false;
  const isName = (entry: unknown): boolean =>
    typeof entry === 'string' && !/[/:]/.test(entry) && isAddress(entry) && !isFromHost(field, entry);
  return entriesOf(posted).some(isName);
}
