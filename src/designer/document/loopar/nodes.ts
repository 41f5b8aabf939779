/** Turns the nodes of a Loopar tree into items, and items back into nodes. What was not edited stays as it came. */
import { customKind } from '../../../controls/registry.js';
import { asText, isList, isRecord, own, type Data } from '../../../definition/data.js';
import type { Field } from '../../../definition/types.js';
import { builtInTypes, kindNamed, typeNamed } from '../../../field-types/built-in.js';
import { dataOf, isOn, textOf } from '../../../formats/loopar/node.js';
import { holdsFields, keysOf, newId, typeOf, withKeys, withoutKeys, type Item } from '../item.js';
import { fromDisplayOn } from './condition.js';
import { dataChanges } from './members.js';
import { ELEMENTS, FORMATS } from './vocabulary.js';

/** The `source` of an item: its node, and the members that it was read as. Only those that differ are written back. */
interface LooparSource {
  node: unknown;
  members: Data;
}

/** Stands for a node of which the reader makes no field, so that the node is kept. */
const UNREAD: Field = { type: 'column', hidden: true };

/** What each item is written as. One that was not edited is still the very node that was opened. */
const written = new WeakMap<Item, unknown>();

/** The node that an item was read from; an empty one where there is none, or it is no object. */
export function sourceNodeOf(item: Item): Data {
  const node = own(item.source, 'node');
  return isRecord(node) ? node : {};
}

/** The reader's fields, by the pointer to the node that each came from. The outermost of a node's fields counts. */
export function byOrigin(fields: Field[] = [], found = new Map<string, Field>()): Map<string, Field> {
  for (const field of fields) {
    if (field.origin && !found.has(field.origin)) found.set(field.origin, field);
    byOrigin(field.fields, found);
  }
  return found;
}

/** The keys of `data` that only the host's control knows. */
function registeredMembers(data: Data, { type = '' }: Field): Data {
  if (!customKind(type)) return {};
  return Object.fromEntries(Object.entries(data).filter(([key]) => !builtInTypes.members.has(key)));
}

/** The reader's field, as a person would have written it. */
function membersOf(node: unknown, field: Field, isContainer: boolean): Data {
  const data = dataOf(node);
  const condition = textOf(data.display_on)?.trim();
  // The reader makes a column of rows from a row that has more cells than widths.
  const isWrappedRow = asText(own(node, 'element')).toLowerCase() === 'row' && field.type === 'column';
  const changes: Data = {
    origin: undefined,
    fault: undefined,
    visibleWhen: condition ? fromDisplayOn(condition) : undefined,
  };
  if (isContainer) changes.fields = [];
  if (isWrappedRow) {
    changes.type = 'row';
    changes.weights = field.fields?.[0]?.weights;
  }
  if (field.type === 'text') changes.format = [...FORMATS.keys()].find((ours) => FORMATS.get(ours) === data.format);
  if (field.type === 'link') {
    changes.text = field.label;
    changes.label = undefined;
  }
  if (field.type === 'list' && !field.valueFormat) changes.itemLabel = textOf(data.options);
  if (field.column) {
    changes.inListView = isOn(data.in_list_view) || undefined;
    changes.searchable = isOn(data.searchable) || undefined;
  }
  return withKeys({ ...registeredMembers(data, field), ...field }, changes);
}

/**
 * The item for the node at the pointer `at`. There is one item for each node, and not for each of the reader's
 * `fields`, as one node may be drawn as several.
 */
export function nodeToItem(node: unknown, at: string, fields: Map<string, Field>): Item {
  const field = fields.get(at) ?? UNREAD;
  const elements = own(node, 'elements');
  const isContainer = isRecord(node) && (kindNamed(field.type) ?? customKind(field.type!)) === 'container';
  const members = membersOf(node, field, isContainer);
  // The nodes inside a radio group are its options.
  const innerNodes = isList(elements) && field.type !== 'radio' ? elements : [];
  const children = innerNodes.map((inner, index) => nodeToItem(inner, `${at}/elements/${index}`, fields));
  const source: LooparSource = { node, members };
  const item: Item = { id: newId(), role: 'field', members, children, isSealed: !isContainer, source };
  written.set(item, node);
  return item;
}

function elementsOf(item: Item, node: Data, changes: Data): unknown {
  // Edited options take the place of the nodes that a radio group had them in.
  if (typeOf(item) === 'radio') return 'options' in changes ? undefined : node.elements;
  return item.children.length || isList(node.elements) ? item.children.map(itemToNode) : node.elements;
}

function editedNode(item: Item): unknown {
  const { node, members } = item.source as LooparSource;
  if (!isRecord(node)) return node;
  const changes = dataChanges(item, node, members);
  const data = Object.keys(changes).length ? withKeys(dataOf(node), changes) : node.data;
  return withKeys(node, { data, elements: elementsOf(item, node, changes) });
}

/** The node for an item of a Loopar tree. The same item always gives the same object, which must not be changed. */
export function itemToNode(item: Item): unknown {
  if (!written.has(item)) written.set(item, editedNode(item));
  return written.get(item);
}

function elementFor(item: Item, parent: Item): string | undefined {
  const type = typeOf(item);
  if (type === 'section' && typeOf(parent) === 'tabs') return 'tab';
  return customKind(type) && !typeNamed(type) ? type : ELEMENTS.get(type);
}

/** The node, without its children, for an item that was never in a Loopar tree. */
function freshNode(item: Item, parent: Item, id: string): Data {
  const type = typeOf(item);
  const node = { node: id, element: elementFor(item, parent), data: type === 'panel' ? { collapsible: 1 } : {} };
  const data = withKeys(node.data, dataChanges(item, node, {}));
  // Loopar's link to an entity is a select whose one option names the entity.
  if (type === 'autocomplete') data.options ??= 'User';
  return { ...node, data };
}

/** A copy of an item's node, without its children and without the keys that identify the original. */
function copiedNode(item: Item, id: string): Data {
  const node = itemToNode({ ...item, children: [] }) as Data;
  return withKeys(node, { node: id, key: undefined, data: withoutKeys(dataOf(node), ['key', 'id']) });
}

/** A node with an id of its own, for an item that is new or a copy. */
export function newNode(item: Item, parent: Item): Data {
  const id = Math.random().toString(36).slice(2, 11);
  const isCopy = !!own(item.source, 'node');
  const node = isCopy ? copiedNode(item, id) : freshNode(item, parent, id);
  if (!holdsFields(item) || keysOf(item)) return node;
  return withKeys(node, { elements: item.children.map((child) => newNode(child, item)) });
}
