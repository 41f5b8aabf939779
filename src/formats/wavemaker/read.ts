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

const DEVICES: Record<Breakpoint, string> = {
  xs: 'mobile-display',
  sm: 'tablet-display',
  md: 'pc-display',
  lg: 'pc-display',
};
const ROLES_IN_PAGE = ['Variables', 'loggedInUser', 'dataSet', 'roles'];
const DATABASE_MEMBERS = 'is-related lookup-type lookup-field related-entity-name filter-on filterexpressions period';

function readLabel(entry: WidgetAttributes): Field {
  const [displayname, other] = [entry.filled('displayname'), entry.filled('display-name')];
  const label = displayname ?? other;
  if (label) entry.decline('arialabel', 'a field’s accessible name is its label', label);
  const unseen = label ? undefined : entry.filled('arialabel');
  return unseen ? { label: unseen, labelEdge: 'none' } : { label };
}

function hiddenWidths(entry: WidgetAttributes): Breakpoint[] | undefined {
  const shown = entry.names('showindevice') ?? ['all'];
  const hidden = (Object.keys(DEVICES) as Breakpoint[]).filter(
    (size) => entry.flag(DEVICES[size]) === false || !(shown.includes('all') || shown.includes(size)),
  );
  return hidden.length ? hidden : undefined;
}

/** Until the host says which roles the person has, they have none. */
function isPermitted(entry: WidgetAttributes): boolean {
  const allowed = entry.names('accessroles');
  if (!allowed || allowed.includes('Everyone')) return true;
  const { context } = entry.reading;
  const roles = own(context, 'roles') ?? ROLES_IN_PAGE.reduce(own, context);
  if (!isList(roles))
    entry.warn('accessroles', 'It is hidden until the form’s context has "roles", an array of the person’s roles.');
  return isList(roles) && roles.some((role) => allowed.includes(asText(role)));
}

/** A key is read-only, unless people assign it and the loaded record has none yet. */
function readLock(entry: WidgetAttributes, { name, path }: Field): Field {
  const [readonly, isKey, generator] = [entry.flag('readonly'), entry.flag('primary-key'), entry.filled('generator')];
  if (!isKey || readonly) return { readonly };
  return generator === 'assigned'
    ? { readonlyWhen: `(${expressionFor('$record', path ?? [name!])} ?? "") !== ""` }
    : { readonly: true };
}

/** A record may also hold a dotted name as one flat key. */
function withFlatKey(field: Field): Field {
  if (!field.path) return field;
  return {
    ...field,
    defaultFrom: [expressionFor('$this', [field.name!]), field.defaultFrom].filter(Boolean).join(' ?? '),
  };
}

function readField(entry: WidgetAttributes, name: string): Field {
  const place = boundTo(name, entry.at);
  const widget = readWidget(entry);
  const [isShown = true, isAllowed] = [entry.flag('show'), isPermitted(entry)];
  return defined(
    withFlatKey({
      ...place,
      ...readLabel(entry),
      ...widget,
      ...readLock(entry, place),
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
    }),
  );
}

/** The second control of a range is the first under another name, with a default and a placeholder of its own. */
function readUpperEnd(entry: WidgetAttributes, lower: Field): Field {
  const members: Data = { ...entry.data, autofocus: false, shortcutkey: '' };
  for (const key of ['defaultvalue', 'placeholder']) {
    members[key] = own(entry.data, `max${key}`);
    entry.pass(`max${key}`);
  }
  // All else has been reported for the first control.
  const report: Reading['report'] = (severity, at, text) => {
    if (/\/(defaultvalue|placeholder)$/.test(at)) entry.report(severity, at.replace(/\w+$/, 'max$&'), text);
  };
  const reading = Object.create(entry.reading, { report: { value: report } }) as Reading;
  const upper = new WidgetAttributes(members, entry.at, reading);
  upper.subject = `${lower.name}_max`;
  return { ...readField(upper, upper.subject), ...(lower.label && { label: `${lower.label} (max)` }) };
}

function readEntry(written: unknown, at: string, reading: Reading): Field[] {
  if (written == null) return (reading.report('warning', at, 'An empty entry is passed over.'), []);
  if (!isRecord(written)) return [unusable(at, 'A field must be an object.', reading.report)];
  const entry = new WidgetAttributes(written, at, reading);
  const [key, name] = [entry.filled('key'), entry.filled('name')];
  entry.subject = key ?? name ?? '';
  if (!entry.subject) {
    const isWaiting = !entry.fault && (entry.isBound('key') || entry.isBound('name'));
    return isWaiting ? [] : [unusable(at, 'A field needs a "name" or a "key".', reading.report)];
  }
  const field = readField(entry, entry.subject);
  const fields = entry.flag('is-range') ? [field, readUpperEnd(entry, field)] : [field];
  entry.decline('viewmodewidget', 'in view mode every answer is text', 'label');
  entry.decline(DATABASE_MEMBERS, 'the form has no database; give the field a "dataset"', 'false');
  for (const member of entry.unread)
    if (member.startsWith('on-'))
      entry.skip(member, `The handler "${member}" is not run. Listen for the form’s own events.`);
  entry.finish();
  return fields;
}

export const read: Reader = (metadata, reading) => {
  const entries = isList(metadata) ? metadata : own(metadata, 'data');
  if (!isList(entries)) throw new MetadataError('WaveMaker metadata is an array of fields, alone or under "data".');
  enforce('fields', entries.length);
  const at = entries === metadata ? '' : '/data';
  // WaveMaker matches a loaded value to the options as text, in any letter case.
  return {
    fields: Array.from(entries).flatMap((entry, index) => readEntry(entry, `${at}/${index}`, reading)),
    lenient: true,
  };
};
