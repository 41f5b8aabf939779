/** Finds and opens Loopar entities, and turns the fields of a child entity into the cells of a table's row. */
import { isList, isRecord, own, toPointer } from '../../definition/data.js';
import { causeOf, MetadataError } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Field } from '../../definition/types.js';
import { defined } from '../shared/objects.js';
import { isOn, isSet, textOf, unpacked, type LooparNode, type Walk } from './node.js';

/** An entity that has been opened. Its nodes are still as they were written. */
export interface Entity {
  name?: string;
  nodes: unknown[];
  /** The pointer to `nodes`. */
  at: string;
}

/** An entity that has yet to be opened, and the pointer to it. */
export interface WrittenEntity {
  written: unknown;
  at: string;
}

/** Most files keep their `doc_structure` as JSON text, and a few as an array. */
function parseStructure(structure: unknown, at: string): unknown {
  if (!isSet(structure)) return [];
  if (typeof structure !== 'string') return structure;
  enforce('text', structure.length, at);
  try {
    return JSON.parse(structure);
  } catch (error) {
    throw new MetadataError(`"doc_structure" is not valid JSON: ${causeOf(error)}.`, at);
  }
}

/**
 * Opens an entity file, a server's `{Entity}` around one, or a bare array of nodes. `above` is the pointer to it.
 * Throws a `MetadataError` on anything else.
 */
export function openEntity(written: unknown, above: string): Entity {
  if (isList(written)) return { nodes: written, at: above };
  const isWrapped = isRecord(own(written, 'Entity')) && own(written, 'doc_structure') === undefined;
  const file = isWrapped ? own(written, 'Entity') : written;
  const at = `${above}${isWrapped ? '/Entity' : ''}/doc_structure`;
  const structure = own(file, 'doc_structure');
  if (structure === undefined) {
    throw new MetadataError('A Loopar entity is an object with a "doc_structure", or an array of nodes.', above);
  }
  const nodes = parseStructure(structure, at);
  if (!isList(nodes)) {
    throw new MetadataError('"doc_structure" must be an array of nodes, or the JSON text of one.', at);
  }
  return { name: textOf(own(file, 'name')), nodes, at };
}

/** The entity of a table's rows, where the server has attached it to the node as `__META__`. */
export function attachedEntity({ written, data, at }: LooparNode): WrittenEntity | undefined {
  const places = [
    { written: own(written, '__META__'), at: `${at}/__META__` },
    { written: own(data, '__META__'), at: `${at}/data/__META__` },
  ];
  return places.find((place) => isRecord(place.written));
}

/** Looks for an entity in `context.entities`, which holds them by name or in an array. */
export function suppliedEntity(context: unknown, name: string): WrittenEntity {
  const entities = own(context, 'entities');
  const key = isList(entities) ? entities.findIndex((each) => own(own(each, 'Entity') ?? each, 'name') === name) : name;
  return { written: unpacked(own(entities, key)), at: toPointer('$context', 'entities', key) };
}

/** The server fills these in when it saves a row, so a person never has to. */
const SET_BY_SERVER = new Set<string | undefined>(['id', 'name', 'parent_id', 'parent_document']);

/** Whether a field is hidden, disabled or conditional, by itself or through the containers around it. */
function inherit(field: Field, above: Field): Field {
  const conditions = [above.visibleWhen, field.visibleWhen].filter(Boolean);
  return defined({
    hidden: above.hidden ?? field.hidden,
    disabled: above.disabled ?? field.disabled,
    visibleWhen: conditions.join(' && ') || undefined,
    keepWhenHidden: conditions.length ? true : undefined,
  });
}

/**
 * The fields of a child entity as the cells of one row. Containers are left out, and hand their conditions to their
 * fields. A field without `in_list_view` stays as a hidden one, for its default and its place in the database.
 */
export function cellsOf(fields: Field[], walk: Walk): Field[] {
  const listed = new Set<Field>();
  const flatten = (list: Field[], above: Field): Field[] =>
    list.flatMap((field) => {
      const inherited = inherit(field, above);
      const holdsValue = field.column || field.type === 'list';
      if (!holdsValue) return flatten(field.fields ?? [], inherited);
      const cell = { ...field, ...inherited };
      if (SET_BY_SERVER.has(cell.name)) delete cell.required;
      if (!cell.hidden && isOn(walk.nodeOf(field)?.data.in_list_view)) listed.add(cell);
      return [cell];
    });
  const cells = flatten(fields, {});
  // Where none is listed, all are shown, or a row could never be filled in.
  if (!listed.size) return cells;
  return cells.map((cell) => (listed.has(cell) ? cell : defined({ ...cell, hidden: true, source: undefined })));
}
