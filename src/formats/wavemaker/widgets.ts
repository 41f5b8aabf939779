/**
 * Chooses the widget of a WaveMaker field, from its `widget` or else its data `type`, and hands it to that widget's
 * reader.
 */
import type { Field } from '../../definition/types.js';
import type { WidgetAttributes } from './attributes.js';
import { readAutocomplete, readChips, readRating, readSegments, readSelect, readSet } from './choices.js';
import { readDates } from './dates.js';
import {
  readCurrency,
  readNumber,
  readPassword,
  readRichText,
  readSlider,
  readText,
  readTextarea,
  readToggle,
  readUpload,
} from './inputs.js';

const WHOLE_NUMBER_TYPES = ['integer', 'big_integer', 'long', 'short', 'byte'];
const NUMBER_TYPES = [...WHOLE_NUMBER_TYPES, 'float', 'double', 'big_decimal', 'number'];

/** The data types for which each widget is drawn, where a field names no widget. */
const DATA_TYPES_BY_WIDGET = Object.entries({
  number: NUMBER_TYPES,
  text: ['string', 'text', 'character', 'clob', 'custom'],
  date: ['date'],
  time: ['time'],
  timestamp: ['timestamp'],
  datetime: ['datetime', 'localdatetime'],
  checkbox: ['boolean'],
  select: ['list'],
  upload: ['blob', 'file'],
});

function usualWidget(entry: WidgetAttributes, dataType: string): string {
  for (const [widget, dataTypes] of DATA_TYPES_BY_WIDGET) {
    if (dataTypes.includes(dataType)) return widget;
  }
  entry.warn('type', `The type "${dataType}" is not known, and has no effect.`);
  return 'text';
}

/** A control of the host's, which gets each `prop-*` among its `props`. */
function readCustom(entry: WidgetAttributes, type: string | undefined): Field {
  if (!type) {
    entry.fail('widgetname', 'a custom widget needs a "widgetname".');
    return {};
  }
  if (!entry.reading.hasControl(type)) entry.fail('widgetname', `no control is registered for the widget "${type}".`);
  const props = Object.fromEntries(
    entry.unread.filter((key) => key.startsWith('prop-')).map((key) => [key.slice('prop-'.length), entry.take(key)]),
  );
  return { type: entry.fault ? undefined : type, props, default: entry.take('defaultvalue') };
}

/** By the widget's name, in lower case. */
const WIDGETS: Record<string, (entry: WidgetAttributes, dataType: string) => Field> = {
  text: (entry, dataType) => readText(entry, NUMBER_TYPES.includes(dataType)),
  password: readPassword,
  textarea: readTextarea,
  richtext: readRichText,
  number: (entry, dataType) => readNumber(entry, WHOLE_NUMBER_TYPES.includes(dataType) ? 'integer' : 'number'),
  currency: readCurrency,
  slider: readSlider,
  rating: readRating,
  checkbox: (entry) => readToggle(entry, 'checkbox'),
  toggle: (entry) => readToggle(entry, 'switch'),
  switch: readSegments,
  select: readSelect,
  radioset: (entry) => readSet(entry, 'radio'),
  checkboxset: (entry) => readSet(entry, 'checkboxes'),
  autocomplete: readAutocomplete,
  typeahead: readAutocomplete,
  chips: readChips,
  date: (entry) => readDates(entry, 'date'),
  time: (entry) => readDates(entry, 'time'),
  datetime: (entry) => readDates(entry, 'datetime'),
  timestamp: (entry) => readDates(entry, 'datetime'),
  colorpicker: (entry) => ({ type: 'color', default: entry.filled('defaultvalue') }),
  upload: readUpload,
  'custom-widget': (entry) => readCustom(entry, entry.filled('widgetname')),
};

/** The members of a field that its widget decides: its type, its default, and those that only that type has. */
export function readWidget(entry: WidgetAttributes): Field {
  const dataType = entry.filled('type')?.toLowerCase() ?? 'string';
  const usual = usualWidget(entry, dataType);
  const widget = entry.filled('widget')?.trim() || usual;
  const known = widget.toLowerCase();
  if (Object.hasOwn(WIDGETS, known)) return WIDGETS[known]!(entry, dataType);
  if (entry.reading.hasControl(widget)) return readCustom(entry, widget);
  entry.warn('widget', `The widget "${widget}" is not known, so a text box is drawn.`);
  return readText(entry, false);
}
