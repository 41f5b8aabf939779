/** The schema and the column of a type whose folder has no `storage.ts`, or one that leaves them out. */
import type { Kind } from '../../definition/kinds.js';
import { choiceColumn, jsonColumn, numberColumn, textColumn, toggleColumn } from './columns.js';
import { anySchema, choiceSchema, numberSchema, textSchema, timeSchema, toggleSchema } from './schemas.js';
import type { TypeStorage } from './storage-contract.js';

/** A type's storage, in which the schema and the column are always told. */
export type FullStorage = TypeStorage & Required<Pick<TypeStorage, 'toSchema' | 'toColumn'>>;

/** These kinds have no answer of one piece, unless a `valueFormat` makes text of it. */
const WITHOUT_OWN_ANSWER: FullStorage = { toSchema: anySchema, toColumn: textColumn };

/** What each kind of field gets unless its type says otherwise. */
export const STORAGE_BY_KIND: Record<Kind, FullStorage> = {
  text: { toSchema: textSchema, toColumn: textColumn },
  number: { toSchema: numberSchema, toColumn: numberColumn },
  toggle: { toSchema: toggleSchema, toColumn: toggleColumn },
  choice: { toSchema: choiceSchema, toColumn: choiceColumn },
  time: { toSchema: timeSchema, toColumn: textColumn },
  other: { toSchema: anySchema, toColumn: jsonColumn },
  structure: WITHOUT_OWN_ANSWER,
  container: WITHOUT_OWN_ANSWER,
  content: WITHOUT_OWN_ANSWER,
};
