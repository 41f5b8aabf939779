/** The reader for JSON Schema, alone or with the hints of RJSF or JSON Forms. `types.ts` explains its terms. */
import { isList, isRecord, type Data } from '../../definition/data.js';
import type { Definition, Field } from '../../definition/types.js';
import type { Reading } from '../format.js';
import { always } from './conditions.js';
import { fieldOf } from './fields.js';
import { loadModules } from './modules.js';
import { openSchema } from './open.js';
import { reportKeywords } from './report-keywords.js';
import { shapeOf } from './shape.js';
import { SchemaSource } from './source.js';
import type { ReaderModules, Site } from './types.js';

/** Keeps the form's value an object, where a map or a variant binds that value as a whole. */
const ROOT_OBJECT: Field = { type: 'group', path: [], hidden: true, implied: {} };

/** The members that list objects of the reader's own making. Others, such as `default`, hold the schema's data. */
const LIST_MEMBERS = ['fields', 'branches', 'options', 'actions'];

/** A copy without the members that are `undefined`, as a definition is plain JSON. */
function tidied<Part extends object>(part: Part): Part {
  const result: Data = {};
  for (const [member, value] of Object.entries(part)) {
    if (value === undefined) continue;
    if (LIST_MEMBERS.includes(member) && isList(value)) {
      result[member] = value.map((entry) => (isRecord(entry) ? tidied(entry) : entry));
    } else {
      result[member] = member === 'item' ? tidied(value) : value;
    }
  }
  return result as Part;
}

/** A form of one field, which holds the whole value. */
function formWithOneField(root: Field): Definition {
  return {
    class: root.class,
    readonly: root.readonly && root.implied === undefined,
    fields: [{ ...root, class: undefined, implied: root.implied ?? undefined }],
  };
}

function topLevelFields(fields: Field[], { folding }: ReaderModules): Field[] {
  const folded = folding?.folded(fields) ?? fields;
  const bindsWholeValue = fields.some(({ path }) => path?.length === 0);
  return bindsWholeValue ? [...folded, ROOT_OBJECT] : folded;
}

/** The form for the root's field. Of an object, the words become the form's, and so do the fields where they can. */
function formOf(root: Field, modules: ReaderModules): Definition {
  if (root.type !== 'group' && root.type !== 'map') return formWithOneField(root);
  const { label, description, help, default: value, readonly, class: classes, ...body } = root;
  const isTuple = isList(root.implied);
  const needsNoGroup = root.type === 'group' && !root.disabled && !isTuple;
  return {
    title: root.labelEdge === 'none' ? undefined : label,
    description: [description, help].filter(Boolean).join(' ') || undefined,
    class: classes,
    readonly,
    fields: needsNoGroup ? topLevelFields(root.fields!, modules) : [body],
    value,
  };
}

function rootFieldOf(site: Site): Field {
  const { source, modules } = site;
  const shape = shapeOf([always(source.documents.root)], site);
  if (!modules.jsonForms) return fieldOf(shape, site);
  return { type: 'group', fields: modules.jsonForms.layoutOf(source.wrapper.uischema, '/uischema', shape, site) };
}

/** Makes the definitions that recursive fields refer to, if there are any. */
function finishDefinitions({ pending, definitions }: SchemaSource): Definition['definitions'] {
  if (!pending.length) return undefined;
  // Making one may add more, which the loop then reaches.
  for (const make of pending) make();
  return Object.fromEntries(Object.entries(definitions).map(([name, part]) => [name, tidied(part)]));
}

/** Turns a schema, or `{schema, uiSchema, uischema, data, formData}`, into a definition that the schema judges. */
export async function read(metadata: unknown, reading: Reading): Promise<Definition> {
  const opened = openSchema(metadata, reading);
  const modules = await loadModules(opened);
  const source = new SchemaSource(opened, reading, modules.recursion?.findCyclic);
  const { documents } = source;
  const { uiSchema, data, formData } = source.wrapper;
  const hints = isRecord(uiSchema) ? { value: uiSchema, at: '/uiSchema' } : undefined;

  const root = rootFieldOf({ source, modules, path: [], scope: [], origin: source.at, isRequired: true, hints });
  const definitions = finishDefinitions(source);
  reportKeywords(source, modules);
  if (hints) modules.rjsf!.reportUnusedHints(source, hints);

  const form = formOf(root, modules);
  return tidied<Definition>({
    ...form,
    actions: modules.rjsf?.actionsOf(uiSchema),
    value: data ?? formData ?? form.value,
    definitions,
    schema: documents.root,
    schemas: documents.used.size ? Object.fromEntries(documents.used) : undefined,
    schemaOnly: true,
  });
}
