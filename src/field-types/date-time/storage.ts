/** Days and times of day are stored in the database's own types for them. */
import type { Data } from '../../definition/data.js';
import type { Column } from '../../definition/types.js';
import type { FieldOf } from '../../model/field-type.js';
import { timeSchema } from '../shared/schemas.js';
import type { TypeStorage } from '../shared/storage-contract.js';
import type { date, datetime, time } from './type.js';

const CLOCK = '([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d)?';

const ANY_TEXT: Column = { type: 'varchar', length: Infinity };

/** `spelling` is the keyword that says how an answer is written. */
function storedAs(column: Column, spelling: Data): TypeStorage<FieldOf<typeof date | typeof time | typeof datetime>> {
  return {
    toSchema: (spec, context) => ({ ...timeSchema(spec, context), ...spelling }),
    // A database can't read the spelling that a `valueFormat` gives.
    toColumn: (spec) => (spec.valueFormat ? ANY_TEXT : column),
  };
}

export default {
  date: storedAs({ type: 'date' }, { format: 'date' }),
  time: storedAs({ type: 'time' }, { pattern: `^${CLOCK}` }),
  // An answer may come with a zone or without. A TIMESTAMP would drop the zone in silence, and so move the instant.
  datetime: storedAs(ANY_TEXT, { pattern: `^\\d{4}-\\d\\d-\\d\\d[T ]${CLOCK}` }),
};
