/** Recognises Oracle JET form metadata, which looks much like a JSON Schema, without loading the reader. */
import { asText, isList, isRecord, own } from '../../definition/data.js';

/** JET's own names for the types of data. */
const DATA_TYPES = ['string', 'number', 'integer', 'boolean', 'date'];

/** Whether a field has something that no JSON Schema would. */
function hasJetMembers(field: unknown): boolean {
  const { type, labelHint, controlType, options, validators, converter, helpHints, messagesCustom } = Object(field);
  if (typeof (labelHint ?? controlType) === 'string' || type === 'date') return true;
  if (typeof type !== 'string') return false;
  return isList(options) || isList(validators ?? messagesCustom) || !!(converter ?? helpHints);
}

const looksLikeField = (field: unknown): boolean =>
  typeof own(field, 'labelHint') === 'string' || DATA_TYPES.includes(asText(own(field, 'type')));

/** Whether the metadata is JET's: fields by name, either under `properties` or as a bare map. */
export function isJet(metadata: unknown): boolean {
  if (!isRecord(metadata) || metadata.$schema) return false;
  const { type, schema, properties, displayProperties } = metadata;
  if (isList(displayProperties) || Object.values(properties ?? {}).some(hasJetMembers)) return true;
  if (typeof type === 'string') return false;

  const members = Object.values(metadata);
  // `schema` may be a field of a bare map, or a JSON Schema beside its data.
  if (schema) return (members.length > 1 && members.every(looksLikeField)) || hasJetMembers(schema);
  return (members.length > 0 && members.every(looksLikeField)) || members.some(hasJetMembers);
}
