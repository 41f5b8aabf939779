/** Days and times are stored in the database's own types for them. */
import type { Data } from '../../definition/data.js';
import type { FieldOf } from '../../model/field-type.js';
import { textColumn } from '../shared/columns.js';
import { timeSchema } from '../shared/schemas.js';
import type { TypeStorage } from '../shared/storage-contract.js';
import type { date, datetime, time } from './type.js';

const CLOCK = '([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d)?';

/** `spelling` is the keyword that says how an answer is written. */
function storedAs(
  columnType: string,
  spelling: Data,
): TypeStorage<FieldOf<typeof date | typeof time | typeof datetime>> {
  return {
    toSchema: (spec, context) => ({ ...timeSchema(spec, context), ...spelling }),
    // A database can't read the spelling that a `valueFormat` gives.
    toColumn: (spec) => (spec.valueFormat ? textColumn(spec) : { type: columnType }),
  };
}

export default {
  date: storedAs('date', { format: 'date' }),
  time: storedAs('time', { pattern: `^${CLOCK}` }),
  datetime: storedAs('timestamp', { pattern: `^\\d{4}-\\d\\d-\\d\\d[T ]${CLOCK}` }),
};
