import { isRecord, own, put } from '../../definition/data.js';
import type { Definition, Field } from '../../definition/types.js';
import type { Reader } from '../format.js';
import { defined } from '../shared/objects.js';
import { cellsOf, openEntity } from './entity.js';
import { isNull, isOn } from './node.js';
import { EntityWalk } from './walk.js';

const withDefaults = (fields: Field[]): (string | undefined)[] =>
  fields.flatMap((field) =>
    field.name === undefined
      ? withDefaults(field.fields ?? [])
      : field.default !== undefined || field.defaultFrom
        ? field.name
        : [],
  );

/** The record in the server's wrapper. In a new one, null is no answer, and so gives way to a default. */
function recordOf(metadata: unknown, fields: Field[]): unknown {
  const data = own(metadata, 'data');
  if (!isRecord(data) || !own(metadata, 'Entity')) return undefined;
  const names = new Set(isOn(own(metadata, 'isNew')) ? withDefaults(fields) : []);
  return Object.fromEntries(Object.entries(data).filter(([name, value]) => !(names.has(name) && isNull(value))));
}

export const read: Reader = (metadata, reading) => {
  const entity = openEntity(metadata, '');
  const walk = new EntityWalk(reading, entity);
  const fields = walk.read(entity);
  const definitions: Definition['definitions'] = {};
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
