/** Checks a definition as it was written, and makes a copy that the rest of the program can trust. */
import { asText, copy, isList, isRecord, own, put, toPointer, type Data } from './data.js';
import { causeOf, MetadataError, type Report } from './diagnostics.js';
import { holdsValue, type Kind, type TypeOutline } from './kinds.js';
import { enforce } from './limits.js';
import { ACTION_MEMBERS, FORM_MEMBERS, isWorded, LAYOUT_MEMBERS, RULE_MEMBERS, type Members } from './members.js';
import { toRegExp } from './pattern.js';
import type { Action, Definition, Field, Option, Rule } from './types.js';

/** What `checkDefinition` is told besides the definition. */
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

/** A definition whose fields have all passed the checks, or have a `fault`. */
export interface CheckedDefinition extends Definition {
  fields: CheckedField[];
  definitions?: Record<string, { fields: CheckedField[] }>;
}

/** What `checkDefinition` gives. */
export interface Checked {
  definition: CheckedDefinition;
  /** Every field, with the pointer to it in the metadata. */
  places: Map<CheckedField, string>;
}

/** The members that hold fields. They are copied as they are checked, so that the limits apply. */
const NESTING_MEMBERS = ['fields', 'item', 'branches', 'definitions'];

/** An index in a `path` is below this, as an array must be filled up to it. */
const INDEX_LIMIT = 10_000;

const isPathKey = (key: string | number): boolean =>
  typeof key === 'string' || (Number.isInteger(key) && key >= 0 && key < INDEX_LIMIT);

/** How a diagnostic names a field, in quotes. */
export const quoted = (field: Field): string => `"${field.name ?? field.path?.join('.') ?? field.label ?? field.type}"`;

/** An option with a label, from an option or a bare value. */
export function toOption(written: unknown): Option {
  const option = (isRecord(written) && 'value' in written ? (written as object) : { value: written }) as Option;
  return typeof option.label === 'string' ? option : { ...option, label: asText(option.label ?? option.value) };
}

/**
 * Returns a copy whose members all have the right types. What is wrong is reported, and costs at most its own field.
 * Throws a `MetadataError` for what is no definition at all, or is past a limit.
 */
export function checkDefinition(
  written: unknown,
  { report, types, customKind, translate = (texts) => Object.values(texts)[0] }: Checking,
): Checked {
  const places = new Map<CheckedField, string>();
  const translated = (text: unknown): unknown => (isRecord(text) ? translate(text) : text);

  function withTranslatedLabel<T>(part: T): T {
    const label = own(part, 'label');
    return isRecord(label) ? { ...part, label: translate(label) } : part;
  }

  /** Copies the members that are right and reports the others. A wrong `null` counts as absent. */
  function checkMembers<T>(object: unknown, members: Members, at: string, keepsUnknown = false): T {
    const result: Data = {};
    if (!isRecord(object)) {
      report('error', at, `Expected an object, not ${asText(object).slice(0, 40) || 'nothing'}.`);
      return result as T;
    }
    for (const key of Object.keys(object)) {
      const value = isWorded(key) ? translated(object[key]) : object[key];
      if (value === undefined) continue;
      const member = members.get(key);
      if (member ? member.test(value) : keepsUnknown) {
        put(result, key, NESTING_MEMBERS.includes(key) ? value : copy(value));
      } else if (!member) {
        report('warning', at + toPointer(key), `"${key}" is not a known member, and has no effect.`);
      } else if (value !== null) {
        report('error', at + toPointer(key), `"${key}" must be ${member.expected}.`);
      }
    }
    return result as T;
  }

  const checkEach = <T>(list: unknown[], members: Members, at: string): T[] =>
    list.map((entry, index) => checkMembers<T>(entry, members, `${at}/${index}`));

  /** Takes a field out of use. Its first fault is the one that it keeps. */
  function fail(field: CheckedField, at: string, text: string): void {
    field.fault ??= `${quoted(field)}: ${text}`;
    report('error', at, field.fault);
  }

  function checkPattern(field: CheckedField, at: string, pattern: string | undefined): void {
    try {
      if (pattern) toRegExp(pattern);
    } catch (error) {
      fail(field, at, `${causeOf(error)}.`);
    }
  }

  /** Checks what the type of a member leaves open, such as whether a `ref` leads anywhere. */
  function checkContents(field: CheckedField, at: string): void {
    const { path, ref, rules } = field;
    if (path && !path.every(isPathKey)) {
      fail(field, `${at}/path`, 'a "path" holds keys and indexes below 10,000 alone.');
      delete field.path;
    }
    if (ref !== undefined && !own(definition.definitions, ref)) {
      fail(field, `${at}/ref`, `"definitions" has no "${ref}".`);
    }
    if (rules) field.rules = checkEach<Rule>(rules, RULE_MEMBERS, `${at}/rules`);
    checkPattern(field, at, field.pattern);
    checkPattern(field, at, field.keyPattern);
    field.rules?.forEach((rule) => checkPattern(field, at, rule.pattern));
  }

  /** Translates the texts inside members. Those members are copies already, and so may be changed. */
  function translateInnerTexts(field: CheckedField): void {
    for (const texts of [field.messages, field.captions] as Data[]) {
      for (const key in texts) texts[key] = translated(texts[key]);
    }
    for (const note of (field.notes ?? []) as unknown[]) {
      if (isRecord(note)) note.text = translated(note.text);
    }
    if (field.options) field.options = field.options.map((option) => toOption(withTranslatedLabel(option)));
  }

  function checkChildren(field: CheckedField, at: string, depth: number): void {
    const { fields, item, branches } = field;
    if (fields) field.fields = checkFields(fields, at, depth);
    if (item) field.item = checkField(item, `${at}/item`, depth + 1, true);
    if (branches) {
      field.branches = branches.map((branch, index) => ({
        ...withTranslatedLabel(branch),
        fields: checkFields(own(branch, 'fields'), `${at}/branches/${index}`, depth),
      }));
    }
  }

  function checkFields(list: unknown, at: string, depth: number): CheckedField[] {
    if (isList(list)) return Array.from(list, (field, index) => checkField(field, `${at}/fields/${index}`, depth + 1));
    report('error', at, '"fields" must be an array.');
    return [];
  }

  function checkField(source: unknown, place: string, depth: number, isItem = false): CheckedField {
    const at = asText(own(source, 'origin') ?? place);
    enforce('depth', depth, at);
    enforce('fields', places.size + 1, at);

    // A host's type keeps its spelling, and may have any members.
    const writtenType = asText(own(source, 'type')) || 'text';
    const hostKind = customKind?.(writtenType);
    const type = hostKind ? writtenType : writtenType.trim().toLowerCase();
    const builtIn = types.byName.get(type);
    const kind = builtIn?.kind ?? hostKind;
    const field = checkMembers<CheckedField>(source, types.members, at, !!hostKind || !kind);
    field.type = type;
    places.set(field, at);

    const isBound = isItem || field.name !== undefined || !!field.path;
    if (!isRecord(source)) field.fault = 'A field must be an object.';
    else if (!kind) fail(field, `${at}/type`, `the type "${writtenType}" is not known.`);
    else if (!isBound && holdsValue(kind) && !builtIn?.isOutput) fail(field, at, 'it needs a "name" or a "path".');

    checkContents(field, at);
    translateInnerTexts(field);
    checkChildren(field, at, depth);
    return field;
  }

  if (!isList(own(written, 'fields'))) throw new MetadataError('A definition is an object with an array of "fields".');
  const definition = checkMembers<CheckedDefinition>(written, FORM_MEMBERS, '');
  const { version = 1, fields, actions, rules, layout, definitions } = definition;
  if (version !== 1) {
    const text = `The definition has version ${asText(version)}, and only version 1 can be read.`;
    throw new MetadataError(text, '/version');
  }
  if (layout) definition.layout = checkMembers(layout, LAYOUT_MEMBERS, '/layout');
  if (actions) definition.actions = checkEach<Action>(actions, ACTION_MEMBERS, '/actions');
  if (rules) definition.rules = checkEach<Rule>(rules, RULE_MEMBERS, '/rules');
  if (definitions) {
    definition.definitions = Object.fromEntries(
      Object.entries(definitions).map(([name, part]) => [
        name,
        { fields: checkFields(own(part, 'fields'), toPointer('definitions', name), 0) },
      ]),
    );
  }
  definition.fields = checkFields(fields, '', 0);
  definition.version = 1;
  return { definition, places };
}
