import { asText, copy, isList, isRecord, own, put, toPointer, type Data } from './data.js';
import { causeOf, MetadataError, type Report } from './diagnostics.js';
import { holdsValue, type Kind, type TypeOutline } from './kinds.js';
import { enforce } from './limits.js';
import { ACTION_MEMBERS, FORM_MEMBERS, LAYOUT_MEMBERS, RULE_MEMBERS, type Members } from './members.js';
import { toRegExp } from './pattern.js';
import type { Action, Definition, Field, Option, Rule } from './types.js';

export interface Checking {
  report: Report;
  /** The built-in types of field, and the members of them all. */
  types: { byName: ReadonlyMap<string, TypeOutline>; members: Members };
  /** The kind of a type that the host has registered. */
  customKind?(type: string): Kind | undefined;
  /** Picks one of `{en: …, de: …}`. Without it, the first is taken. */
  translate?(texts: Data): unknown;
}

/** A field that passed the checks: it has a type, and its options are objects. */
export interface CheckedField extends Field {
  type: string;
  options?: Option[];
  fields?: CheckedField[];
  item?: CheckedField;
  branches?: { label?: string; when?: string; schema?: string; holds?: string; fields: CheckedField[] }[];
}

export interface CheckedDefinition extends Definition {
  fields: CheckedField[];
  definitions?: Record<string, { fields: CheckedField[] }>;
}

export interface Checked {
  definition: CheckedDefinition;
  /** Every field, with the pointer to it in the metadata. */
  places: Map<CheckedField, string>;
}

/** The members that people read, which may be given per language. */
const WORDED = /[lL]abel$|^(title|description|help|tooltip|placeholder|message|text|caption)$/;

export const quoted = (field: Field): string => `"${field.name ?? field.path?.join('.') ?? field.label ?? field.type}"`;

/** Returns a copy whose members all have the right types. What is wrong is reported, and costs at most its own field. */
export function checkDefinition(
  written: unknown,
  { report, types, customKind, translate = (texts) => Object.values(texts)[0] }: Checking,
): Checked {
  const places = new Map<CheckedField, string>();
  const worded = (text: unknown): unknown => (isRecord(text) ? translate(text) : text);
  const withLabel = <T>(part: T): T =>
    isRecord(own(part, 'label')) ? { ...part, label: worded(own(part, 'label')) } : part;
  const fieldsOf = (holder: unknown): unknown => own(holder, 'fields');

  function checkMembers<T>(object: unknown, members: Members, at: string, open = false): T {
    const result: Data = {};
    if (!isRecord(object)) report('error', at, `Expected an object, not ${asText(object).slice(0, 40) || 'nothing'}.`);
    else
      for (const key of Object.keys(object)) {
        const value = WORDED.test(key) ? worded(object[key]) : object[key];
        const member = members.get(key);
        if (value === undefined) continue;
        // The parts that hold fields are copied as they are checked, within the limits.
        if (member ? member.test(value) : open)
          put(result, key, /^(fields|item|branches|definitions)$/.test(key) ? value : copy(value));
        else if (!member) report('warning', at + toPointer(key), `"${key}" is not a known member, and has no effect.`);
        else if (value !== null) report('error', at + toPointer(key), `"${key}" must be ${member.expected}.`);
      }
    return result as T;
  }

  const checkEach = <T>(list: unknown[], members: Members, at: string): T[] =>
    list.map((entry, index) => checkMembers<T>(entry, members, `${at}/${index}`));

  function checkFields(list: unknown, at: string, depth: number): CheckedField[] {
    if (!isList(list)) return (report('error', at, '"fields" must be an array.'), []);
    return Array.from(list, (field, index) => checkField(field, `${at}/fields/${index}`, depth + 1));
  }

  function checkField(source: unknown, place: string, depth: number, isItem = false): CheckedField {
    const at = asText(own(source, 'origin') ?? place);
    enforce('depth', depth, at);
    enforce('fields', places.size + 1, at);
    const writtenType = asText(own(source, 'type')) || 'text';
    const custom = customKind?.(writtenType);
    const type = custom ? writtenType : writtenType.trim().toLowerCase();
    const builtIn = types.byName.get(type);
    const kind = builtIn?.kind ?? custom;
    const field = checkMembers<CheckedField>(source, types.members, at, !!custom || !kind);
    const fail = (text: string, member = ''): void =>
      report('error', at + member, (field.fault ??= `${quoted(field)}: ${text}`));
    const { path, options, rules, fields, item, branches, ref } = field;
    const isBound = isItem || field.name !== undefined || !!path;
    field.type = type;
    places.set(field, at);

    if (!isRecord(source)) field.fault = 'A field must be an object.';
    else if (!kind) fail(`the type "${writtenType}" is not known.`, '/type');
    else if (!isBound && holdsValue(kind) && !builtIn?.isOutput) fail('it needs a "name" or a "path".');
    if (path?.some((key) => typeof key !== 'string' && !(Number.isInteger(key) && key >= 0 && key < 10_000))) {
      fail('a "path" holds keys and indexes below 10,000 alone.', '/path');
      delete field.path;
    }
    if (ref !== undefined && !own(definition.definitions, ref)) fail(`"definitions" has no "${ref}".`, '/ref');
    if (rules) field.rules = checkEach<Rule>(rules, RULE_MEMBERS, `${at}/rules`);
    for (const pattern of [field.pattern, field.keyPattern, ...(field.rules ?? []).map((rule) => rule.pattern)]) {
      try {
        if (pattern) toRegExp(pattern);
      } catch (error) {
        fail(`${causeOf(error)}.`);
      }
    }
    // These are copies already.
    for (const texts of [field.messages, field.captions] as Data[])
      for (const key in texts) texts[key] = worded(texts[key]);
    for (const note of (field.notes ?? []) as unknown[]) if (isRecord(note)) note.text = worded(note.text);
    if (options) field.options = options.map((option) => toOption(withLabel(option)));
    if (fields) field.fields = checkFields(fields, at, depth);
    if (item) field.item = checkField(item, `${at}/item`, depth + 1, true);
    if (branches) {
      field.branches = branches.map((branch, index) => ({
        ...withLabel(branch),
        fields: checkFields(fieldsOf(branch), `${at}/branches/${index}`, depth),
      }));
    }
    return field;
  }

  if (!isList(fieldsOf(written))) throw new MetadataError('A definition is an object with an array of "fields".');
  const definition = checkMembers<CheckedDefinition>(written, FORM_MEMBERS, '');
  const { version = 1, fields, actions, rules, layout, definitions } = definition;
  if (version !== 1)
    throw new MetadataError(
      `The definition has version ${asText(version)}, and only version 1 can be read.`,
      '/version',
    );
  if (layout) definition.layout = checkMembers(layout, LAYOUT_MEMBERS, '/layout');
  if (actions) definition.actions = checkEach<Action>(actions, ACTION_MEMBERS, '/actions');
  if (rules) definition.rules = checkEach<Rule>(rules, RULE_MEMBERS, '/rules');
  if (definitions) {
    definition.definitions = Object.fromEntries(
      Object.entries(definitions).map(([name, part]) => [
        name,
        { fields: checkFields(fieldsOf(part), toPointer('definitions', name), 0) },
      ]),
    );
  }
  definition.fields = checkFields(fields, '', 0);
  definition.version = 1;
  return { definition, places };
}

export function toOption(written: unknown): Option {
  const option = (isRecord(written) && 'value' in written ? (written as object) : { value: written }) as Option;
  return typeof option.label === 'string' ? option : { ...option, label: asText(option.label ?? option.value) };
}
