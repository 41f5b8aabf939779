import { isList, isRecord, toPointer, type Data } from '../../definition/data.js';
import { MetadataError } from '../../definition/diagnostics.js';
import { loadChunk } from '../../definition/load-chunk.js';
import type { Definition, Field } from '../../definition/types.js';
import { isSchema, typesOf, type Schema } from '../../model/features/schema/keywords.js';
import type { Reading } from '../format.js';
import { fieldOf } from './fields.js';
import { reportKeywords } from './report-keywords.js';
import { always, likelyTypes, shapeOf } from './shape.js';
import type { Site } from './site.js';
import { Source, type Modules } from './source.js';

/** Angular Schema Form and Homebridge let a schema be its properties alone. */
const isOnlyProperties = (schema: Schema): boolean =>
  isRecord(schema) &&
  !isRecord(schema.properties) &&
  Object.keys(schema).length > 0 &&
  Object.entries(schema).every(
    ([key, value]) =>
      isRecord(value) &&
      typesOf(value).length &&
      !/^(not|if|then|else|items|contains|propertyNames|\w+(Items|Properties))$/.test(key),
  );

function open(metadata: unknown, reading: Reading): Source {
  const isWrapped = isRecord(metadata) && metadata.schema !== undefined && !metadata.properties && !metadata.$schema;
  const wrapper: Data = isWrapped ? metadata : {};
  const schema = isWrapped ? wrapper.schema : metadata;
  const at = isWrapped ? '/schema' : '';
  if (!isSchema(schema)) throw new MetadataError('A JSON Schema is an object, true or false.', at);
  for (const [key, value] of Object.entries(wrapper)) {
    if (!/^(schema|uiSchema|uischema|data|formData)$/.test(key))
      reading.report('warning', toPointer(key), `"${key}" is not read beside a schema, and has no effect.`);
    else if (/^ui/.test(key) && value != null && !isRecord(value))
      reading.report('error', toPointer(key), `"${key}" must be an object.`);
  }
  if (!isOnlyProperties(schema)) return new Source(schema, at, wrapper, reading);
  reading.report('warning', at, 'This schema has no keywords, so its members are read as the properties of an object.');
  return new Source({ type: 'object', properties: schema }, at, wrapper, reading);
}

/** Keeps the value an object, where a map or a variant binds it as well. */
const PRESENT: Field = { type: 'group', path: [], hidden: true, implied: {} };

/** A copy without the members that are `undefined`, as a definition is plain JSON. */
function tidied(field: Field): Field {
  const result: Data = {};
  for (const [member, value] of Object.entries(field)) {
    if (value === undefined) continue;
    if (/^(fields|branches|options|actions)$/.test(member) && isList(value))
      result[member] = value.map((entry) => (isRecord(entry) ? tidied(entry) : entry));
    else result[member] = member === 'item' ? tidied(value) : value;
  }
  return result;
}

/** Fetches the modules of the reader that this schema and its hints need. */
async function loadModules({ documents, wrapper: { uiSchema, uischema } }: Source): Promise<Modules> {
  const schemas = [...documents.locations.keys()];
  const loadIf = <T>(isNeeded: unknown, load: () => Promise<T>): Promise<T> | undefined =>
    isNeeded ? loadChunk(load) : undefined;
  const isChoice = (schema: Data): unknown =>
    schema.oneOf || schema.anyOf || likelyTypes([schema]).filter((type) => type !== 'null')[1];
  const [variants, recursion, vendors, folding, rjsf, jsonForms] = await Promise.all([
    loadIf(schemas.some(isChoice), () => import('./variants.js')),
    loadIf(documents.isShared, () => import('./recursion.js')),
    loadIf(
      schemas.some((schema) => schema.hidden || schema.options || schema.errorMessage),
      () => import('./vendors.js'),
    ),
    loadIf(!uiSchema && !uischema && (schemas.length > 100 || documents.isShared), () => import('./folding.js')),
    loadIf(
      isRecord(uiSchema) || schemas.some((schema) => Object.keys(schema).some((keyword) => keyword.startsWith('ui:'))),
      () => import('./rjsf.js'),
    ),
    loadIf(isRecord(uischema) && Object.keys(uischema).length, () => import('./json-forms.js')),
  ]);
  return { fieldOf, variants, recursion, vendors, folding, rjsf, jsonForms };
}

/** What the root's field says of the form as a whole. An object's fields are the form's own; any other root is one field, which holds the whole value. */
function formOf(root: Field, { folding }: Modules): Definition {
  const { label, description, help, default: value, readonly, class: classes, ...whole } = root;
  if (root.type !== 'group' && root.type !== 'map') {
    return {
      class: classes,
      readonly: readonly && root.implied === undefined,
      fields: [{ ...root, class: undefined, implied: root.implied ?? undefined }],
    };
  }
  let fields: Field[] = [whole];
  if (root.type === 'group' && !root.disabled && !isList(root.implied)) {
    const isShared = root.fields!.some(({ path }) => path?.length === 0);
    fields = [...(folding?.folded(root.fields!) ?? root.fields!), ...(isShared ? [PRESENT] : [])];
  }
  const title = root.labelEdge === 'none' ? undefined : label;
  return {
    title,
    description: [description, help].filter(Boolean).join(' ') || undefined,
    class: classes,
    readonly,
    fields,
    value,
  };
}

export async function read(metadata: unknown, reading: Reading): Promise<Definition> {
  const source = open(metadata, reading);
  const { rjsf, jsonForms } = (source.modules = await loadModules(source));
  const {
    documents,
    definitions,
    pending,
    wrapper: { uiSchema, uischema, data, formData },
  } = source;
  const hints = isRecord(uiSchema) ? { value: uiSchema, at: '/uiSchema' } : undefined;
  const site: Site = { source, path: [], scope: [], origin: source.at, isRequired: true, hints };
  const shape = shapeOf([always(documents.root)], site);
  const root: Field = jsonForms
    ? { type: 'group', fields: jsonForms.layoutOf(uischema, '/uischema', shape, site) }
    : fieldOf(shape, site);
  for (const make of pending) make();
  reportKeywords(source);
  if (hints) rjsf!.reportUnusedHints(source, hints);

  const form = formOf(root, source.modules);
  const definition: Definition = {
    ...form,
    actions: rjsf?.actionsOf(uiSchema),
    value: data ?? formData ?? form.value,
    definitions: pending.length
      ? Object.fromEntries(Object.entries(definitions).map(([name, part]) => [name, tidied(part) as Definition]))
      : undefined,
    schema: documents.root,
    schemas: documents.used.size ? Object.fromEntries(documents.used) : undefined,
    schemaOnly: true,
  };
  return tidied(definition as Field) as Definition;
}
