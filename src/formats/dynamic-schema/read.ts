import { isList, isRecord, own } from '../../definition/data.js';
import { MetadataError } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Definition, Field } from '../../definition/types.js';
import { toOptions } from '../../model/features/option-source.js';
import type { Reader, Reading } from '../format.js';
import { boundTo, expressionFor, toPath } from '../shared/dotted-path.js';
import { MetadataEntry, unusable } from '../shared/entry.js';
import { defined } from '../shared/objects.js';

const LONGEST_LINE = 100;
const RANGE = /^\s*(-?\d+(?:\.\d+)?)\s*-\s*(-?\d+(?:\.\d+)?)\s*$/;

// The original enforces no length and no range, so its records may break them. They warn, and don't block.
const INPUTS: Record<string, (dataType: MetadataEntry) => Field> = {
  string(dataType) {
    const format = dataType.text('format');
    const maxLength = parseInt(format ?? '', 10);
    if (maxLength > 0 && maxLength < Infinity)
      return { type: maxLength > LONGEST_LINE ? 'textarea' : 'text', rules: [{ maxLength, severity: 'warning' }] };
    if (format) dataType.warn('format', `The format "${format}" is no length, and has no effect.`);
    return { type: 'text' };
  },
  number(dataType) {
    const format = dataType.text('format');
    const [min, max] =
      RANGE.exec(format ?? '')
        ?.slice(1)
        .map(Number) ?? [];
    if (min! <= max!) return { type: 'number', rules: [{ min, max, severity: 'warning' }] };
    if (format) dataType.warn('format', `The format "${format}" is no range such as "0-100", and has no effect.`);
    return { type: 'number' };
  },
  date(dataType) {
    const format = dataType.text('format') || 'date';
    if (/^(date|time|datetime)$/.test(format)) return { type: format };
    dataType.warn('format', `The format "${format}" is none of date, time and datetime, and has no effect.`);
    return { type: 'date' };
  },
  duration(dataType) {
    dataType.decline('format', 'a duration is always hours, minutes and seconds', 'hh:mm:ss');
    return { type: 'duration' };
  },
};

/** The list is looked for in the value, then in the context, and last among the sources. */
function readCollection(dataType: MetadataEntry): Field {
  const optionKeys = { value: 'id', label: 'text' };
  const inline = dataType.take('datasource');
  if (isList(inline)) return { type: 'select', options: toOptions(inline, { optionKeys }) };
  const written = dataType.text('datasource') ?? '';
  const source = written.replace(/^model\./, '');
  if (!source) return dataType.fail('datasource', 'the datasource needs a name.') ?? {};
  const places = [
    ['$this', source],
    ['$context', source],
    ['$context', written],
  ].map(([start, name]) => expressionFor(start!, toPath(name!, dataType.at)));
  return { type: 'select', optionsFrom: [...new Set(places)].join(' ?? '), source, optionKeys };
}

/** No member names the class, so the kinds are told apart by shape. */
function readDataType(dataType: MetadataEntry, { hasControl }: Reading): Field {
  dataType.pass('attributeMap');
  if (dataType.has('datasource')) return readCollection(dataType);
  if (!dataType.has('type')) return { type: 'display' };
  const type = dataType.text('type') ?? '';
  const known = hasControl(type) ? type : type.toLowerCase();
  if (Object.hasOwn(INPUTS, known)) return INPUTS[known]!(dataType);
  if (hasControl(type)) return { type, format: dataType.text('format') };
  dataType.dismiss();
  return (
    dataType.fail('type', `the type "${type}" is not known. Expected one of ${Object.keys(INPUTS).join(', ')}.`) ?? {}
  );
}

function readItem(item: unknown, at: string, reading: Reading): Field {
  if (!isRecord(item)) return unusable(at, 'An item must be an object.', reading.report);
  const entry = new MetadataEntry(item, at, reading.report);
  const name = entry.text('field');
  if (!name) return unusable(at, 'An item needs a "field".', reading.report);
  entry.subject = name;
  const key = entry.has('datatype') && !entry.has('dataType') ? 'datatype' : 'dataType';
  const written = entry.take(key);
  const dataType = entry.below(isRecord(written) ? written : {}, key);
  const control = isRecord(written)
    ? readDataType(dataType, reading)
    : entry.fail(key, `"${key}" must be an object, such as {"type": "string"}.`);
  const field = defined({
    ...boundTo(name, at),
    label: entry.text('title'),
    ...control,
    origin: at,
    fault: entry.fault ?? dataType.fault,
  });
  entry.finish();
  return field;
}

function readItems(items: unknown[], at: string, reading: Reading): Field[] {
  enforce('fields', items.length);
  return Array.from(items, (item, index) => readItem(item, `${at}/${index}`, reading));
}

// The original writes numbers back as text, so the records that it has saved are loosely typed.
export const read: Reader = (metadata, reading): Definition => {
  if (isList(metadata)) return { fields: readItems(metadata, '', reading), lenient: true };
  if (!isRecord(metadata) || !isList(own(metadata, 'details')))
    throw new MetadataError('A DynamicSchema is an array of items, alone or as the "details" of a dialog.');
  const dialog = new MetadataEntry(metadata, '', reading.report);
  const model = dialog.take('model');
  const definition = defined<Definition>({
    title: dialog.text('title'),
    fields: readItems(dialog.list('details')!, '/details', reading),
    value: model === undefined || isRecord(model) ? model : dialog.refuse('model', 'an object'),
    actions: [
      { type: 'button', name: 'cancel' },
      { type: 'submit', name: 'ok' },
    ],
    lenient: true,
  });
  dialog.finish();
  return definition;
};
