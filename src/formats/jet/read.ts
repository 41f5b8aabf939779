import { asText, isList, isRecord, own, put, toPointer, type Data } from '../../definition/data.js';
import { MetadataError } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Definition, Layout } from '../../definition/types.js';
import type { Reader } from '../format.js';
import { MetadataEntry, words } from '../shared/entry.js';
import { defined, unlessEmpty } from '../shared/objects.js';
import { readField, type Fallback } from './field.js';

/** In a bare map, `properties` is a field like any other. */
const isWrapped = ({ type, properties }: Data): boolean =>
  isRecord(properties) &&
  (typeof type === 'string' ||
    !['type', 'labelHint', 'controlType'].some((key) => typeof properties[key] === 'string'));

function chooseNames(root: MetadataEntry, fields: Data): string[] {
  const chosen = root.list('displayProperties')?.map(asText);
  if (!chosen) return Object.keys(fields);
  return [...new Set(chosen)].filter(
    (name) => Object.hasOwn(fields, name) || root.warn('displayProperties', `There is no field "${name}" to display.`),
  );
}

/** `property`: members for the fields that lack them. */
function readFallbacks(root: MetadataEntry, fields: Data): Map<string, Fallback[]> {
  const found = new Map<string, Fallback[]>();
  for (const item of root.list('property') ?? []) {
    const [field, attr] = [asText(own(item, 'field')), asText(own(item, 'attr'))];
    if (attr && Object.hasOwn(fields, field))
      (found.get(field) ?? found.set(field, []).get(field)!).push([attr, own(item, 'value')]);
    else root.warn('property', `${asText(item).slice(0, 80)} needs a "field" of the form and an "attr".`);
  }
  return found;
}

function readLayout(root: MetadataEntry): Layout | undefined {
  const [columns = 0, maxColumns] = [root.number('columns'), root.number('maxColumns')];
  return unlessEmpty({
    labelEdge: root.word('labelEdge', words('top', 'start', 'inside')),
    labelWidth: root.text('labelWidth'),
    labelWrapping: root.word('labelWrapping', words('wrap', 'truncate')),
    direction: root.word('direction', words('column', 'row')),
    maxColumns: columns > 0 ? `xs-${columns}` : maxColumns,
  });
}

export const read: Reader = (metadata, reading): Definition => {
  if (!isRecord(metadata))
    throw new MetadataError('JET metadata is an object of fields by name, alone or under "properties".');
  const wrapped = isWrapped(metadata);
  const fields = wrapped ? (metadata.properties as Data) : { ...metadata };
  const settings = wrapped ? metadata : {};
  if (!wrapped && isList(fields.displayProperties)) {
    put(settings, 'displayProperties', fields.displayProperties);
    delete fields.displayProperties;
  }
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
      readField(
        name,
        fields[name],
        (wrapped ? '/properties' : '') + toPointer(name),
        fallbacks.get(name) ?? [],
        reading,
      ),
    ),
  });
  root.finish();
  return definition;
};
