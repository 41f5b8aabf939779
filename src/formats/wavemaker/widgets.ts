import { own } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { byEachWord } from '../shared/objects.js';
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

const WHOLE_TYPES = 'integer big_integer long short byte';

/** The widget for each data type, where an entry names none. */
const USUAL_WIDGETS = byEachWord({
  [`${WHOLE_TYPES} float double big_decimal number`]: 'number',
  'string text character clob custom': 'text',
  date: 'date',
  time: 'time',
  timestamp: 'timestamp',
  'datetime localdatetime': 'datetime',
  boolean: 'checkbox',
  list: 'select',
  'blob file': 'upload',
});

/** A control of the host's, which gets each `prop-*` among its `props`. */
function readCustom(entry: WidgetAttributes, type = entry.filled('widgetname')): Field {
  if (!type) return entry.fail('widgetname', 'a custom widget needs a "widgetname".') ?? {};
  if (!entry.reading.hasControl(type)) entry.fail('widgetname', `no control is registered for the widget "${type}".`);
  const props = Object.fromEntries(
    entry.unread.filter((key) => key.startsWith('prop-')).map((key) => [key.slice('prop-'.length), entry.take(key)]),
  );
  return { type: entry.fault ? undefined : type, props, default: entry.take('defaultvalue') };
}

const WIDGETS: Record<string, (entry: WidgetAttributes, dataType: string) => Field> = {
  text: (entry, dataType) => readText(entry, USUAL_WIDGETS.get(dataType) === 'number'),
  password: readPassword,
  textarea: readTextarea,
  richtext: readRichText,
  number: (entry, dataType) => readNumber(entry, WHOLE_TYPES.split(' ').includes(dataType) ? 'integer' : 'number'),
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
  'custom-widget': (entry) => readCustom(entry),
};

/** The control of a field, with its own members and its default. */
export function readWidget(entry: WidgetAttributes): Field {
  const dataType = entry.filled('type')?.toLowerCase() ?? 'string';
  const usual =
    USUAL_WIDGETS.get(dataType) ??
    entry.warn('type', `The type "${dataType}" is not known, and has no effect.`) ??
    'text';
  const widget = entry.filled('widget')?.trim() || usual;
  const read = own(WIDGETS, widget.toLowerCase()) as (typeof WIDGETS)[string] | undefined;
  if (read) return read(entry, dataType);
  if (entry.reading.hasControl(widget)) return readCustom(entry, widget);
  entry.warn('widget', `The widget "${widget}" is not known, so a text box is drawn.`);
  return readText(entry, false);
}
