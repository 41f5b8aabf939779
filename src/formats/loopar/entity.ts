import { isList, isRecord, own, toPointer } from '../../definition/data.js';
import { causeOf, MetadataError } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Field } from '../../definition/types.js';
import { defined } from '../shared/objects.js';
import { isOn, isSet, textOf, unpacked, type Walk } from './node.js';

export interface Entity {
  name?: string;
  nodes: unknown[];
  /** The pointer to `nodes`. */
  at: string;
}

function parsed(structure: string, at: string): unknown {
  enforce('text', structure.length, at);
  try {
    return JSON.parse(structure);
  } catch (error) {
    throw new MetadataError(`"doc_structure" is not valid JSON: ${causeOf(error)}.`, at);
  }
}

/** Opens an entity file, the server's wrapper around one, or a bare array of nodes. Throws a `MetadataError` on anything else. */
export function openEntity(written: unknown, above: string): Entity {
  if (isList(written)) return { nodes: written, at: above };
  const isWrapped = isRecord(own(written, 'Entity')) && own(written, 'doc_structure') === undefined;
  const file = isWrapped ? own(written, 'Entity') : written;
  const at = `${above}${isWrapped ? '/Entity' : ''}/doc_structure`;
  const structure = own(file, 'doc_structure');
  if (structure === undefined)
    throw new MetadataError('A Loopar entity is an object with a "doc_structure", or an array of nodes.', above);
  const nodes = !isSet(structure) ? [] : typeof structure === 'string' ? parsed(structure, at) : structure;
  if (!isList(nodes))
    throw new MetadataError('"doc_structure" must be an array of nodes, or the JSON text of one.', at);
  return { name: textOf(own(file, 'name')), nodes, at };
}

/** Finds an entity in `context.entities`, which holds them by name or in an array. */
export function suppliedEntity(context: unknown, name: string): [written: unknown, at: string] {
  const entities = own(context, 'entities');
  const key = isList(entities) ? entities.findIndex((each) => own(own(each, 'Entity') ?? each, 'name') === name) : name;
  return [unpacked(own(entities, key)), toPointer('$context', 'entities', key)];
}

const SET_BY_SERVER = /^(id|name|parent_id|parent_document)$/;

/**
 * The fields of a child entity as the cells of one row, each with the conditions of the containers that it leaves.
 * Those that are no column stay as hidden fields, for their defaults and their place in the database.
 */
export function cellsOf(fields: Field[], walk: Walk): Field[] {
  const isListed = new Set<Field>();
  const flatten = (list: Field[], above: Field): Field[] =>
    list.flatMap((field) => {
      const conditions = [above.visibleWhen, field.visibleWhen].filter((condition) => condition);
      const inherited: Field = defined({
        hidden: above.hidden ?? field.hidden,
        disabled: above.disabled ?? field.disabled,
        visibleWhen: conditions.join(' && ') || undefined,
        keepWhenHidden: conditions.length ? true : undefined,
      });
      if (!field.column && field.type !== 'list') return flatten(field.fields ?? [], inherited);
      const cell = { ...field, ...inherited };
      if (SET_BY_SERVER.test(cell.name!)) delete cell.required;
      if (!cell.hidden && isOn(walk.nodeOf(field)?.data.in_list_view)) isListed.add(cell);
      return cell;
    });
  // With no column at all, a row could never be filled in.
  return flatten(fields, {}).map((cell) =>
    isListed.has(cell) || !isListed.size ? cell : defined({ ...cell, hidden: true, source: undefined }),
  );
}
