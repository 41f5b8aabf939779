import { asText, isList, isRecord, own } from '../../definition/data.js';

/** Whether a field has something that no JSON Schema would. */
function isMarked(field: unknown): boolean {
  const { type, labelHint, controlType, options, validators, converter, helpHints, messagesCustom } = Object(field);
  return (
    typeof (labelHint ?? controlType) === 'string' ||
    type === 'date' ||
    (typeof type === 'string' &&
      (isList(options) || isList(validators ?? messagesCustom) || !!(converter ?? helpHints)))
  );
}

const isField = (field: unknown): boolean =>
  typeof own(field, 'labelHint') === 'string' ||
  /^(string|number|integer|boolean|date)$/.test(asText(own(field, 'type')));

export function isJet(metadata: unknown): boolean {
  if (!isRecord(metadata) || metadata.$schema) return false;
  const { type, schema, properties, displayProperties } = metadata;
  const bare = Object.values(metadata);
  return (
    isList(displayProperties) ||
    Object.values(properties ?? {}).some(isMarked) ||
    // `schema` may be a field of a bare map, or a JSON Schema beside its data.
    (typeof type !== 'string' &&
      ((bare.length > +!!schema && bare.every(isField)) || (schema ? [schema] : bare).some(isMarked)))
  );
}
