/**
 * Reads Oracle JET form metadata: fields by name, such as `{code: {type: 'string', labelHint: 'Code'}}`, either as a
 * bare map or wrapped under `properties`, beside the settings of the form.
 */
import { asText, isList, isRecord, own, toPointer, type Data } from '../../definition/data.js';
import { MetadataError } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Definition, Layout } from '../../definition/types.js';
import type { Reader } from '../format.js';
import { MetadataEntry, words } from '../shared/entry.js';
import { defined, unlessEmpty } from '../shared/objects.js';
import { readField, type MemberFallback } from './field.js';

/** The two halves of the metadata, whichever shape it has. */
interface FieldsAndSettings {
  fields: Data;
  /** The pointer to `fields`. */
  at: string;
  settings: Data;
}

function splitMetadata(metadata: Data): FieldsAndSettings {
  const { type, properties } = metadata;
  if (isRecord(properties)) {
    // In a bare map, `properties` is a field like any other.
    const isField = ['type', 'labelHint', 'controlType'].some((key) => typeof properties[key] === 'string');
    if (typeof type === 'string' || !isField) return { fields: properties, at: '/properties', settings: metadata };
  }
  const fields = { ...metadata };
  const settings: Data = {};
  if (isList(fields.displayProperties)) {
    settings.displayProperties = fields.displayProperties;
    delete fields.displayProperties;
  }
  return { fields, at: '', settings };
}

/** The names of the fields to draw, in order: those of `displayProperties`, or else all. */
function chooseNames(root: MetadataEntry, fields: Data): string[] {
  const chosen = root.list('displayProperties')?.map(asText);
  if (!chosen) return Object.keys(fields);
  const names: string[] = [];
  for (const name of new Set(chosen)) {
    if (Object.hasOwn(fields, name)) names.push(name);
    else root.warn('displayProperties', `There is no field "${name}" to display.`);
  }
  return names;
}

/** Reads `property`, a list of `{field, attr, value}` that gives fields the members they lack. By the field's name. */
function readFallbacks(root: MetadataEntry, fields: Data): Map<string, MemberFallback[]> {
  const byField = new Map<string, MemberFallback[]>();
  for (const item of root.list('property') ?? []) {
    const name = asText(own(item, 'field'));
    const key = asText(own(item, 'attr'));
    if (!key || !Object.hasOwn(fields, name)) {
      root.warn('property', `${asText(item).slice(0, 80)} needs a "field" of the form and an "attr".`);
      continue;
    }
    const fallbacks = byField.get(name) ?? [];
    fallbacks.push({ key, value: own(item, 'value') });
    byField.set(name, fallbacks);
  }
  return byField;
}

function readLayout(root: MetadataEntry): Layout | undefined {
  const columns = root.number('columns') ?? 0;
  const maxColumns = root.number('maxColumns');
  return unlessEmpty({
    labelEdge: root.word('labelEdge', words('top', 'start', 'inside')),
    labelWidth: root.text('labelWidth'),
    labelWrapping: root.word('labelWrapping', words('wrap', 'truncate')),
    direction: root.word('direction', words('column', 'row')),
    // `columns` is a fixed number, so it holds from the narrowest width up.
    maxColumns: columns > 0 ? `xs-${columns}` : maxColumns,
  });
}

/** Turns JET metadata into a definition. */
export const read: Reader = (metadata, reading): Definition => {
  if (!isRecord(metadata)) {
    throw new MetadataError('JET metadata is an object of fields by name, alone or under "properties".');
  }
  const { fields, at, settings } = splitMetadata(metadata);
  enforce('fields', Object.keys(fields).length);

  const root = new MetadataEntry(settings, '', reading.report);
  root.pass('properties');
  root.decline('type', 'the value of a JET form is an object', 'object');
  root.decline('rules', 'its values are scripts, which are never run', '{}');
  const fallbacks = readFallbacks(root, fields);
  const definition = defined({
    title: root.text('title'),
    description: root.text('description'),
    readonly: root.flag('readonly'),
    layout: readLayout(root),
    fields: chooseNames(root, fields).map((name) =>
      readField(name, fields[name], at + toPointer(name), fallbacks.get(name) ?? [], reading),
    ),
  });
  root.finish();
  return definition;
};
