import { safeAddress } from '../../definition/address.js';
import { asText, isRecord, own, put, type Data } from '../../definition/data.js';
import { enforce } from '../../definition/limits.js';
import type { Field, Severity } from '../../definition/types.js';
import type { Reading } from '../format.js';
import { MetadataEntry, words } from '../shared/entry.js';
import { defined } from '../shared/objects.js';
import { readControl } from './controls.js';
import { readConverter } from './converters.js';
import { readValidators } from './validators.js';
import { kindNamed, typeNamed } from '../../field-types/built-in.js';

export type Fallback = [key: string, value: unknown];

const CONTROLS: Record<string, string> = {
  string: 'text',
  number: 'number',
  integer: 'integer',
  boolean: 'switch',
  date: 'date',
  'oj-input-text': 'text',
  'oj-input-password': 'password',
  'oj-text-area': 'textarea',
  'oj-input-number': 'number',
  'oj-input-date': 'date',
  'oj-input-time': 'time',
  'oj-input-date-time': 'datetime',
  'oj-select-one': 'select',
  'oj-select-single': 'select',
  'oj-radioset': 'radio',
  'oj-checkboxset': 'checkboxes',
  'oj-switch': 'switch',
};

const SEVERITIES: Record<string, Severity> = {
  confirmation: 'info',
  1: 'info',
  info: 'info',
  2: 'info',
  warning: 'warning',
  3: 'warning',
};

/** Sets a member by a key such as `helpHints.definition`, on copies of the objects on its way. */
function setDotted(members: Data, key: string, value: unknown): void {
  const keys = key.split('.');
  enforce('depth', keys.length);
  const last = keys.pop()!;
  const holder = keys.reduce((above, step) => {
    const inner = own(above, step);
    put(above, step, isRecord(inner) ? { ...inner } : {});
    return above[step] as Data;
  }, members);
  put(holder, last, value);
}

function expand(written: Data, fallbacks: Fallback[]): Data {
  const all = Object.entries(written);
  const members = Object.fromEntries(all.filter(([key]) => !key.includes('.')));
  for (const [key, value] of all) if (key.includes('.')) setDotted(members, key, value);
  for (const [key, value] of fallbacks)
    if (!key.split('.').reduce(own, members as unknown)) setDotted(members, key, value);
  return members;
}

function readNotes(entry: MetadataEntry): Field['notes'] {
  const notes = (entry.list('messagesCustom') ?? []).flatMap((written, index) => {
    const message = entry.below(isRecord(written) ? written : { detail: written }, 'messagesCustom', index);
    const [summary, detail] = [message.text('summary'), message.text('detail')];
    const severity = (own(SEVERITIES, message.text('severity')?.toLowerCase() ?? '') ?? 'error') as Severity;
    const text =
      summary && detail && summary !== detail
        ? `${summary}${/[.:!?]$/.test(summary) ? '' : ':'} ${detail}`
        : detail || summary;
    return text ? { text, severity } : (message.error('', 'A message needs a "summary" or a "detail".') ?? []);
  });
  return notes.length ? notes : undefined;
}

function readHelp(entry: MetadataEntry, validatorHints: string[]): Field {
  const hints = entry.inner('helpHints');
  const display = entry.inner('displayOptions');
  const isShown = (key: string): boolean => asText([display.take(key)].flat()[0]) !== 'none';
  const source = hints.text('source') || undefined;
  const instruction = entry.inner('help').text('instruction');
  if (source && !safeAddress(source))
    hints.warn('source', 'The help address is not a web address, so no link is drawn.');
  display.decline('messages', 'messages always stand under their field', 'inline', '["inline"]', 'display');
  display.decline('converterHint', 'converters give no hint', 'none', '["none"]');
  return {
    description: hints.text('definition') || undefined,
    helpUrl: safeAddress(source),
    help:
      [isShown('helpInstruction') && instruction, ...(isShown('validatorHint') ? validatorHints : [])]
        .filter(Boolean)
        .join(' ') || undefined,
  };
}

function chooseType(entry: MetadataEntry, { hasControl }: Reading): string {
  const [controlType, dataType] = [entry.text('controlType'), entry.text('type')].map((name) =>
    name && !hasControl(name) ? name.toLowerCase() : name,
  );
  const kind = controlType || dataType || 'string';
  if (kind === 'string' && entry.has('options')) return 'select';
  if (kind === 'oj-input-number' && dataType === 'integer') return dataType;
  if (controlType && !typeNamed(kind) && hasControl(kind)) return kind;
  return (
    (own(CONTROLS, kind) as string | undefined) ??
    (hasControl(kind)
      ? kind
      : (entry.fail(controlType ? 'controlType' : 'type', `the kind "${kind}" is not known.`) ?? 'text'))
  );
}

export function readField(name: string, written: unknown, at: string, fallbacks: Fallback[], reading: Reading): Field {
  const entry = new MetadataEntry(isRecord(written) ? expand(written, fallbacks) : {}, at, reading.report, name);
  if (!isRecord(written)) entry.fail('', 'a field must be an object.');
  const field: Field = {
    name,
    type: chooseType(entry, reading),
    label: entry.text('labelHint') || undefined,
    origin: at,
  };
  if (entry.fault) return defined({ ...field, fault: entry.fault });

  const isCustom = !typeNamed(field.type!);
  Object.assign(field, {
    labelEdge: entry.word('labelEdge', { ...words('inside', 'none', 'top', 'start'), provided: undefined }),
    disabled: entry.flag('disabled'),
    readonly: entry.flag('readonly'),
    default: entry.take('value'),
    span: entry.number('colspan'),
    notes: readNotes(entry),
  });
  if (field.type === 'switch') entry.decline('required', 'a JET switch may be left off', 'false');
  else Object.assign(field, { required: entry.flag('required'), placeholder: entry.text('placeholder') });

  // The converter comes first, as it may make a number or a date of a text box.
  const isTyped = /^(text|number|time)$/.test(kindNamed(field.type!) ?? '');
  if (isTyped) Object.assign(field, readConverter(entry, field.type!));
  Object.assign(field, readControl(entry, field.type!));
  Object.assign(field, readHelp(entry, isTyped || isCustom ? readValidators(entry, field) : []));

  entry.decline('name', 'a field is named by its key', name);
  for (const key of ['valid', 'rawValue', 'messagesShown'])
    if (entry.take(key) !== undefined) entry.error(key, `"${key}" is read-only, and can't be set.`);
  if (isCustom) field.props = Object.fromEntries(entry.unread.map((key) => [key, entry.take(key)]));
  entry.finish();
  return defined(field);
}
