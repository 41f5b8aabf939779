/** Reads one JET field: chooses its type, and reads the members that every control has. */
import { safeAddress } from '../../definition/address.js';
import { asText, isRecord, own, put, type Data } from '../../definition/data.js';
import type { Kind } from '../../definition/kinds.js';
import { enforce } from '../../definition/limits.js';
import type { Field, Severity } from '../../definition/types.js';
import { kindNamed, typeNamed } from '../../field-types/built-in.js';
import type { Reading } from '../format.js';
import { MetadataEntry, words } from '../shared/entry.js';
import { defined } from '../shared/objects.js';
import { readControl } from './controls.js';
import { readConverter } from './converters.js';
import { readValidators } from './validators.js';

/** A value for a member that the field itself does not set. The key may be dotted. */
export interface MemberFallback {
  key: string;
  value: unknown;
}

/** The type of field for each of JET's data types (`type`) and components (`controlType`). */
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

/** JET gives a severity by name or by number. Any other is an error. */
const SEVERITIES: Record<string, Severity> = {
  confirmation: 'info',
  1: 'info',
  info: 'info',
  2: 'info',
  warning: 'warning',
  3: 'warning',
};

/** The kinds of field that a person types into. Only these take a converter. */
const TYPED_KINDS = new Set<Kind | undefined>(['text', 'number', 'time']);

/** A JET component works these out itself. */
const READ_ONLY_MEMBERS = ['valid', 'rawValue', 'messagesShown'];

/** Sets a member by a key such as `helpHints.definition`. Objects on the way are copied, not changed. */
function setDotted(members: Data, key: string, value: unknown): void {
  const keys = key.split('.');
  enforce('depth', keys.length);
  const last = keys.pop()!;
  let holder = members;
  for (const step of keys) {
    const inner = own(holder, step);
    const copy = isRecord(inner) ? { ...inner } : {};
    put(holder, step, copy);
    holder = copy;
  }
  put(holder, last, value);
}

const getDotted = (members: Data, key: string): unknown => key.split('.').reduce<unknown>(own, members);

/** The members of a field, with dotted keys turned into nested objects, and the fallbacks filled in. */
function expandMembers(written: Data, fallbacks: MemberFallback[]): Data {
  const all = Object.entries(written);
  const members = Object.fromEntries(all.filter(([key]) => !key.includes('.')));
  for (const [key, value] of all) {
    if (key.includes('.')) setDotted(members, key, value);
  }
  for (const { key, value } of fallbacks) {
    if (!getDotted(members, key)) setDotted(members, key, value);
  }
  return members;
}

/** A JET message has two parts, and a note has one text. */
function joinMessage(summary: string | undefined, detail: string | undefined): string | undefined {
  if (!summary || !detail || summary === detail) return detail || summary;
  return /[.:!?]$/.test(summary) ? `${summary} ${detail}` : `${summary}: ${detail}`;
}

function readNotes(entry: MetadataEntry): Field['notes'] {
  const notes: Field['notes'] = [];
  for (const [index, written] of (entry.list('messagesCustom') ?? []).entries()) {
    const message = entry.below(isRecord(written) ? written : { detail: written }, 'messagesCustom', index);
    const text = joinMessage(message.text('summary'), message.text('detail'));
    const severity = (own(SEVERITIES, message.text('severity')?.toLowerCase() ?? '') ?? 'error') as Severity;
    if (text) notes.push({ text, severity });
    else message.error('', 'A message needs a "summary" or a "detail".');
  }
  return notes.length ? notes : undefined;
}

function readHelp(entry: MetadataEntry, validatorHints: string[]): Field {
  const hints = entry.inner('helpHints');
  const display = entry.inner('displayOptions');
  const source = hints.text('source') || undefined;
  const instruction = entry.inner('help').text('instruction');
  if (source && !safeAddress(source)) {
    hints.warn('source', 'The help address is not a web address, so no link is drawn.');
  }
  display.decline('messages', 'messages always stand under their field', 'inline', '["inline"]', 'display');
  display.decline('converterHint', 'converters give no hint', 'none', '["none"]');

  // A display option is a place, or a list of places of which the first counts.
  const isShown = (key: string): boolean => asText([display.take(key)].flat()[0]) !== 'none';
  const help: string[] = [];
  if (isShown('helpInstruction') && instruction) help.push(instruction);
  if (isShown('validatorHint')) help.push(validatorHints.join(' '));
  return {
    description: hints.text('definition') || undefined,
    helpUrl: safeAddress(source),
    help: help.filter(Boolean).join(' ') || undefined,
  };
}

/** The type of the field, from its `controlType` or else its `type`. The entry fails where that is not known. */
function chooseType(entry: MetadataEntry, { hasControl }: Reading): string {
  // JET's names may be in any letter case. The host's are exact.
  const readName = (key: string): string | undefined => {
    const name = entry.text(key);
    return name && !hasControl(name) ? name.toLowerCase() : name;
  };
  const controlType = readName('controlType');
  const dataType = readName('type');
  const name = controlType || dataType || 'string';
  if (name === 'string' && entry.has('options')) return 'select';
  if (name === 'oj-input-number' && dataType === 'integer') return 'integer';
  // The host may have registered a control in the place of one of JET's components.
  if (controlType && !typeNamed(name) && hasControl(name)) return name;
  if (Object.hasOwn(CONTROLS, name)) return CONTROLS[name]!;
  if (hasControl(name)) return name;
  entry.fail(controlType ? 'controlType' : 'type', `the kind "${name}" is not known.`);
  return 'text';
}

function readCommonMembers(entry: MetadataEntry, type: string): Field {
  const members: Field = {
    labelEdge: entry.word('labelEdge', { ...words('inside', 'none', 'top', 'start'), provided: undefined }),
    disabled: entry.flag('disabled'),
    readonly: entry.flag('readonly'),
    default: entry.take('value'),
    span: entry.number('colspan'),
    notes: readNotes(entry),
  };
  if (type !== 'switch')
    return { ...members, required: entry.flag('required'), placeholder: entry.text('placeholder') };
  entry.decline('required', 'a JET switch may be left off', 'false');
  return members;
}

/** Reads the field with this name. One that can't be drawn is reported, and comes back with a `fault`. */
export function readField(
  name: string,
  written: unknown,
  at: string,
  fallbacks: MemberFallback[],
  reading: Reading,
): Field {
  const members = isRecord(written) ? expandMembers(written, fallbacks) : {};
  const entry = new MetadataEntry(members, at, reading.report, name);
  if (!isRecord(written)) entry.fail('', 'a field must be an object.');
  const type = chooseType(entry, reading);
  const field: Field = { name, type, label: entry.text('labelHint') || undefined, origin: at };
  if (entry.fault) return defined({ ...field, fault: entry.fault });

  const isCustom = !typeNamed(type);
  const isTyped = TYPED_KINDS.has(kindNamed(type));
  Object.assign(field, readCommonMembers(entry, type));
  // The converter comes first, as it may change `field.type` from text to a number or a date.
  if (isTyped) Object.assign(field, readConverter(entry, type));
  Object.assign(field, readControl(entry, field.type!));
  const validatorHints = isTyped || isCustom ? readValidators(entry, field) : [];
  Object.assign(field, readHelp(entry, validatorHints));

  entry.decline('name', 'a field is named by its key', name);
  for (const key of READ_ONLY_MEMBERS) {
    if (entry.take(key) !== undefined) entry.error(key, `"${key}" is read-only, and can't be set.`);
  }
  // The host's control gets whatever is left.
  if (isCustom) field.props = Object.fromEntries(entry.unread.map((key) => [key, entry.take(key)]));
  entry.finish();
  return defined(field);
}
