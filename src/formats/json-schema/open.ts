/** Finds the schema in the metadata, which is either the schema itself or a wrapper with hints and data beside it. */
import { isRecord, own, toPointer, type Data } from '../../definition/data.js';
import { MetadataError, type Report } from '../../definition/diagnostics.js';
import { Documents } from '../../model/features/schema/documents.js';
import { isSchema, typesOf, type Schema } from '../../model/features/schema/keywords.js';
import type { Reading } from '../format.js';
import type { OpenedSchema } from './source.js';

/** RJSF's hints and JSON Forms' layout, which differ in name by one capital. */
const HINT_KEYS = ['uiSchema', 'uischema'];
const WRAPPER_KEYS = ['schema', ...HINT_KEYS, 'data', 'formData'];

/** Keywords whose value is one schema, and so looks like a property's. */
const SCHEMA_KEYWORDS = ['not', 'if', 'then', 'else', 'items', 'contains', 'propertyNames'];
const holdsOneSchema = (key: string): boolean => SCHEMA_KEYWORDS.includes(key) || /^\w+(Items|Properties)$/.test(key);

/** Angular Schema Form and Homebridge let a schema be its properties alone. */
function isOnlyProperties(schema: Schema): boolean {
  if (!isRecord(schema) || isRecord(schema.properties)) return false;
  const members = Object.entries(schema);
  return (
    members.length > 0 &&
    members.every(([key, value]) => isRecord(value) && typesOf(value).length > 0 && !holdsOneSchema(key))
  );
}

function checkWrapper(wrapper: Data, report: Report): void {
  for (const [key, value] of Object.entries(wrapper)) {
    if (!WRAPPER_KEYS.includes(key)) {
      report('warning', toPointer(key), `"${key}" is not read beside a schema, and has no effect.`);
    } else if (HINT_KEYS.includes(key) && value != null && !isRecord(value)) {
      report('error', toPointer(key), `"${key}" must be an object.`);
    }
  }
}

/** The schema with its wrapper, if it has one. Throws a `MetadataError` where there is no schema. */
export function openSchema(metadata: unknown, reading: Reading): OpenedSchema {
  const isWrapped = isRecord(metadata) && metadata.schema !== undefined && !metadata.properties && !metadata.$schema;
  const wrapper: Data = isWrapped ? metadata : {};
  const written = isWrapped ? wrapper.schema : metadata;
  const at = isWrapped ? '/schema' : '';
  if (!isSchema(written)) throw new MetadataError('A JSON Schema is an object, true or false.', at);
  checkWrapper(wrapper, reading.report);

  let root = written;
  if (isOnlyProperties(written)) {
    const warning = 'This schema has no keywords, so its members are read as the properties of an object.';
    reading.report('warning', at, warning);
    root = { type: 'object', properties: written };
  }
  return { documents: new Documents(root, () => own(reading.context, 'schemas')), at, wrapper };
}
