/**
 * Reads a Loopar entity. Its `doc_structure` is a tree of nodes, `{element, data, elements}`, which describes both the
 * form and the table that stores its records.
 */
import { isRecord, own, put } from '../../definition/data.js';
import type { Definition, Field } from '../../definition/types.js';
import type { Reader } from '../format.js';
import { defined } from '../shared/objects.js';
import { cellsOf, openEntity } from './entity.js';
import { isNull, isOn } from './node.js';
import { EntityWalk } from './walk.js';

function namesWithDefaults(fields: Field[]): string[] {
  return fields.flatMap((field) => {
    if (field.name === undefined) return namesWithDefaults(field.fields ?? []);
    return field.default !== undefined || field.defaultFrom ? [field.name] : [];
  });
}

/** The record in a server's `{Entity, data, isNew}`. In a new one, null is no answer, and so gives way to a default. */
function recordOf(metadata: unknown, fields: Field[]): unknown {
  const data = own(metadata, 'data');
  if (!isRecord(data) || !own(metadata, 'Entity')) return undefined;
  const defaulted = new Set(isOn(own(metadata, 'isNew')) ? namesWithDefaults(fields) : []);
  return Object.fromEntries(Object.entries(data).filter(([name, value]) => !(defaulted.has(name) && isNull(value))));
}

/** Turns an entity into a definition. The entities of its tables become its `definitions`. */
export const read: Reader = (metadata, reading) => {
  const entity = openEntity(metadata, '');
  const walk = new EntityWalk(reading, entity);
  const fields = walk.read(entity);
  const definitions: Definition['definitions'] = {};
  // Reading one of these may add more, which the loop then reaches too.
  for (const [name, child] of walk.tables) put(definitions, name, { fields: cellsOf(walk.read(child), walk) });
  walk.reportStyling();
  return defined({
    name: entity.name,
    lenient: true,
    fields,
    definitions: walk.tables.size ? definitions : undefined,
    value: recordOf(metadata, fields),
  });
};
