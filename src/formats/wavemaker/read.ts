/**
 * Reads WaveMaker's dynamic form metadata: an array of fields such as `{name, displayname, type, widget}`, alone or
 * under `data`. The members that every widget has are read here.
 */
import { asText, isList, isRecord, own, type Data } from '../../definition/data.js';
import { MetadataError } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Breakpoint, Field } from '../../definition/types.js';
import type { Reader, Reading } from '../format.js';
import { boundTo, expressionFor } from '../shared/dotted-path.js';
import { unusable } from '../shared/entry.js';
import { defined } from '../shared/objects.js';
import { WidgetAttributes } from './attributes.js';
import { readWidget } from './widgets.js';

/** The flag that shows a field at each width. */
const DEVICES: Record<Breakpoint, string> = {
  xs: 'mobile-display',
  sm: 'tablet-display',
  md: 'pc-display',
  lg: 'pc-display',
};
/** Where a WaveMaker page keeps the person's roles. A host may pass such a page as the context. */
const ROLES_IN_PAGE = ['Variables', 'loggedInUser', 'dataSet', 'roles'];
/** The second control of a range has these of its own, written with `max` in front. */
const UPPER_END_MEMBERS = ['defaultvalue', 'placeholder'];
const DATABASE_MEMBERS = [
  'is-related',
  'lookup-type',
  'lookup-field',
  'related-entity-name',
  'filter-on',
  'filterexpressions',
  'period',
];

function readLabel(entry: WidgetAttributes): Field {
  // Both spellings are read, so that neither is reported as left over.
  const label = ['displayname', 'display-name'].map((key) => entry.filled(key)).find(Boolean);
  if (label) {
    entry.decline('arialabel', 'a field’s accessible name is its label', label);
    return { label };
  }
  const ariaLabel = entry.filled('arialabel');
  return ariaLabel ? { label: ariaLabel, labelEdge: 'none' } : { label: undefined };
}

function hiddenWidths(entry: WidgetAttributes): Breakpoint[] | undefined {
  const shown = entry.names('showindevice') ?? ['all'];
  const isShown = (size: Breakpoint): boolean =>
    entry.flag(DEVICES[size]) !== false && (shown.includes('all') || shown.includes(size));
  const hidden = (Object.keys(DEVICES) as Breakpoint[]).filter((size) => !isShown(size));
  return hidden.length ? hidden : undefined;
}

/** Until the host says which roles the person has, they have none. */
function isPermitted(entry: WidgetAttributes): boolean {
  const allowed = entry.names('accessroles');
  if (!allowed || allowed.includes('Everyone')) return true;
  const { context } = entry.reading;
  const roles = own(context, 'roles') ?? ROLES_IN_PAGE.reduce(own, context);
  if (isList(roles)) return roles.some((role) => allowed.includes(asText(role)));
  entry.warn('accessroles', 'It is hidden until the form’s context has "roles", an array of the person’s roles.');
  return false;
}

/** A primary key is read-only, unless people assign it and the loaded record has none yet. */
function readReadonly(entry: WidgetAttributes, { name, path }: Field): Field {
  const readonly = entry.flag('readonly');
  const isKey = entry.flag('primary-key');
  const generator = entry.filled('generator');
  if (!isKey || readonly) return { readonly };
  if (generator !== 'assigned') return { readonly: true };
  const savedKey = expressionFor('$record', path ?? [name!]);
  return { readonlyWhen: `(${savedKey} ?? "") !== ""` };
}

/** A record may hold `crew.size` as one flat key, and not nested. The field then starts with that value. */
function withFlatKey(field: Field): Field {
  if (!field.path) return field;
  const flat = expressionFor('$this', [field.name!]);
  return { ...field, defaultFrom: field.defaultFrom ? `${flat} ?? ${field.defaultFrom}` : flat };
}

function readField(entry: WidgetAttributes, name: string): Field {
  const place = boundTo(name, entry.at);
  const widget = readWidget(entry);
  const isShown = entry.flag('show') ?? true;
  const isAllowed = isPermitted(entry);
  const field: Field = {
    ...place,
    ...readLabel(entry),
    ...widget,
    ...readReadonly(entry, place),
    required: entry.flag('required'),
    disabled: entry.flag('disabled'),
    hidden: !isShown || !isAllowed || undefined,
    hideOn: hiddenWidths(entry),
    placeholder: entry.text('placeholder') ?? widget.placeholder,
    help: entry.filled('hint'),
    message: entry.filled('validationmessage'),
    tabIndex: entry.number('tabindex') || undefined,
    accessKey: entry.filled('shortcutkey'),
    autofocus: entry.flag('autofocus'),
    class: entry.filled('class'),
    validateOn: entry.word('updateon', { blur: undefined, default: 'input' }),
    origin: entry.at,
    fault: entry.fault,
  };
  return defined(withFlatKey(field));
}

/** The second control of a range is the first under another name, with a default and a placeholder of its own. */
function readUpperEnd(entry: WidgetAttributes, lower: Field): Field {
  const members: Data = { ...entry.data, autofocus: false, shortcutkey: '' };
  for (const key of UPPER_END_MEMBERS) {
    members[key] = own(entry.data, `max${key}`);
    entry.pass(`max${key}`);
  }
  // All else has been reported for the first control.
  const report: Reading['report'] = (severity, at, text) => {
    const isOwnMember = UPPER_END_MEMBERS.some((key) => at.endsWith(`/${key}`));
    if (isOwnMember) entry.report(severity, at.replace(/\w+$/, 'max$&'), text);
  };
  // Not a spread, which would read `context` and so have the metadata read again whenever that changes.
  const reading = Object.create(entry.reading, { report: { value: report } }) as Reading;
  const upper = new WidgetAttributes(members, entry.at, reading);
  upper.subject = `${lower.name}_max`;
  const field = readField(upper, upper.subject);
  return lower.label ? { ...field, label: `${lower.label} (max)` } : field;
}

/** The fields for one entry of the metadata: two for a range, and none where it is empty or waits for its name. */
function readEntry(written: unknown, at: string, reading: Reading): Field[] {
  if (written == null) {
    reading.report('warning', at, 'An empty entry is passed over.');
    return [];
  }
  if (!isRecord(written)) return [unusable(at, 'A field must be an object.', reading.report)];
  const entry = new WidgetAttributes(written, at, reading);
  const key = entry.filled('key');
  const name = entry.filled('name');
  entry.subject = key ?? name ?? '';
  if (!entry.subject) {
    const waitsForContext = !entry.fault && (entry.isBound('key') || entry.isBound('name'));
    return waitsForContext ? [] : [unusable(at, 'A field needs a "name" or a "key".', reading.report)];
  }

  const field = readField(entry, entry.subject);
  const fields = entry.flag('is-range') ? [field, readUpperEnd(entry, field)] : [field];
  entry.decline('viewmodewidget', 'in view mode every answer is text', 'label');
  entry.decline(DATABASE_MEMBERS, 'the form has no database; give the field a "dataset"', 'false');
  for (const handler of entry.unread.filter((member) => member.startsWith('on-'))) {
    entry.skip(handler, `The handler "${handler}" is not run. Listen for the form’s own events.`);
  }
  entry.finish();
  return fields;
}

/**
 * Turns WaveMaker metadata into a definition. That is lenient, because WaveMaker matches a loaded value to the options
 * as text, in any letter case.
 */
export const read: Reader = (metadata, reading) => {
  const entries = isList(metadata) ? metadata : own(metadata, 'data');
  if (!isList(entries)) throw new MetadataError('WaveMaker metadata is an array of fields, alone or under "data".');
  enforce('fields', entries.length);
  const at = entries === metadata ? '' : '/data';
  return {
    fields: Array.from(entries).flatMap((entry, index) => readEntry(entry, `${at}/${index}`, reading)),
    lenient: true,
  };
};
