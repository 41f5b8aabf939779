/**
 * Reads pragma-views' DynamicSchema: an array of `{title, field, dataType}` items, alone or in a dialog's `{title,
 * details, model}`.
 */
import { isList, isRecord, own } from '../../definition/data.js';
import { MetadataError } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Definition, Field } from '../../definition/types.js';
import { toOptions } from '../../model/features/option-source.js';
import type { Reader, Reading } from '../format.js';
import { boundTo, expressionFor, toPath } from '../shared/dotted-path.js';
import { MetadataEntry, unusable } from '../shared/entry.js';
import { defined } from '../shared/objects.js';

/** A string that may be longer than this gets a text area. */
const LONGEST_LINE = 100;
/** A number's format, such as `0-100` or `-1.5 - 1.5`. */
const RANGE = /^\s*(-?\d+(?:\.\d+)?)\s*-\s*(-?\d+(?:\.\d+)?)\s*$/;
const DATE_FORMATS = ['date', 'time', 'datetime'];

// pragma-views enforces no length and no range, so its records may break them. These rules warn, and don't block.

function readString(dataType: MetadataEntry): Field {
  const format = dataType.text('format');
  const maxLength = parseInt(format ?? '', 10);
  if (maxLength > 0 && maxLength < Infinity) {
    return { type: maxLength > LONGEST_LINE ? 'textarea' : 'text', rules: [{ maxLength, severity: 'warning' }] };
  }
  if (format) dataType.warn('format', `The format "${format}" is no length, and has no effect.`);
  return { type: 'text' };
}

function readNumber(dataType: MetadataEntry): Field {
  const format = dataType.text('format');
  const range = RANGE.exec(format ?? '');
  if (range) {
    const min = Number(range[1]);
    const max = Number(range[2]);
    if (min <= max) return { type: 'number', rules: [{ min, max, severity: 'warning' }] };
  }
  if (format) dataType.warn('format', `The format "${format}" is no range such as "0-100", and has no effect.`);
  return { type: 'number' };
}

function readDate(dataType: MetadataEntry): Field {
  const format = dataType.text('format') || 'date';
  if (DATE_FORMATS.includes(format)) return { type: format };
  dataType.warn('format', `The format "${format}" is none of date, time and datetime, and has no effect.`);
  return { type: 'date' };
}

function readDuration(dataType: MetadataEntry): Field {
  dataType.decline('format', 'a duration is always hours, minutes and seconds', 'hh:mm:ss');
  return { type: 'duration' };
}

/** By `dataType.type`. */
const INPUTS: Record<string, (dataType: MetadataEntry) => Field> = {
  string: readString,
  number: readNumber,
  date: readDate,
  duration: readDuration,
};

/** A select. The list that `datasource` names is looked for in the value, then the context, then the sources. */
function readCollection(dataType: MetadataEntry): Field {
  const optionKeys = { value: 'id', label: 'text' };
  const inline = dataType.take('datasource');
  if (isList(inline)) return { type: 'select', options: toOptions(inline, { optionKeys }) };

  const written = dataType.text('datasource') ?? '';
  const source = written.replace(/^model\./, '');
  if (!source) {
    dataType.fail('datasource', 'the datasource needs a name.');
    return {};
  }
  const below = (start: string, name: string): string => expressionFor(start, toPath(name, dataType.at));
  const places = new Set([below('$this', source), below('$context', source), below('$context', written)]);
  return { type: 'select', optionsFrom: [...places].join(' ?? '), source, optionKeys };
}

/** As JSON, a `dataType` does not say which of the three classes it is, so they are told apart by their members. */
function readDataType(dataType: MetadataEntry, { hasControl }: Reading): Field {
  dataType.pass('attributeMap');
  if (dataType.has('datasource')) return readCollection(dataType);
  if (!dataType.has('type')) return { type: 'display' };

  const type = dataType.text('type') ?? '';
  const known = hasControl(type) ? type : type.toLowerCase();
  if (Object.hasOwn(INPUTS, known)) return INPUTS[known]!(dataType);
  if (hasControl(type)) return { type, format: dataType.text('format') };
  dataType.dismiss();
  dataType.fail('type', `the type "${type}" is not known. Expected one of ${Object.keys(INPUTS).join(', ')}.`);
  return {};
}

function readItem(item: unknown, at: string, reading: Reading): Field {
  if (!isRecord(item)) return unusable(at, 'An item must be an object.', reading.report);
  const entry = new MetadataEntry(item, at, reading.report);
  const name = entry.text('field');
  if (!name) return unusable(at, 'An item needs a "field".', reading.report);
  entry.subject = name;

  // The code of pragma-views has one spelling, and its notes the other.
  const key = entry.has('datatype') && !entry.has('dataType') ? 'datatype' : 'dataType';
  const written = entry.take(key);
  const dataType = entry.below(isRecord(written) ? written : {}, key);
  let control: Field = {};
  if (isRecord(written)) control = readDataType(dataType, reading);
  else entry.fail(key, `"${key}" must be an object, such as {"type": "string"}.`);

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

/** Turns a schema into a definition. That is lenient, because pragma-views saves numbers as text. */
export const read: Reader = (metadata, reading): Definition => {
  if (isList(metadata)) return { fields: readItems(metadata, '', reading), lenient: true };
  if (!isRecord(metadata) || !isList(own(metadata, 'details'))) {
    throw new MetadataError('A DynamicSchema is an array of items, alone or as the "details" of a dialog.');
  }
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
