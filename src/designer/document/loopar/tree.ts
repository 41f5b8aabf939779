import { customKind } from '../../../controls/registry.js';
import { asText, equal, isList, isRecord, own, type Data } from '../../../definition/data.js';
import type { Definition, Field } from '../../../definition/types.js';
import { openEntity } from '../../../formats/loopar/entity.js';
import { dataOf, isOn, textOf } from '../../../formats/loopar/node.js';
import { read } from '../../../formats/loopar/read.js';
import type { Design, Dialect } from '../dialect.js';
import { holdsFields, keysOf, newId, typeOf, withKeys, type Item } from '../item.js';
import { fromDisplayOn, toDisplayOn } from './condition.js';
import { changesTo, ELEMENTS, FORMATS, isOwnMember, keysFor } from './members.js';
import { builtInTypes, kindNamed, typeNamed } from '../../../field-types/built-in.js';

/** The node that an item stands for, and the members that it was read as. Only those that differ are written back. */
interface Source {
  node: unknown;
  members: Data;
}

const sourceOf = (item: Item): Source => item.source as Source;
const nodeOf = (item: Item): Data => (isRecord(sourceOf(item)?.node) ? (sourceOf(item).node as Data) : {});
const written = new WeakMap<Item, unknown>();

function byOrigin(fields: Field[] = [], found = new Map<string, Field>()): Map<string, Field> {
  for (const field of fields) {
    if (field.origin && !found.has(field.origin)) found.set(field.origin, field);
    byOrigin(field.fields, found);
  }
  return found;
}

/** The reader's field, as a person would have written it. */
function membersOf(node: unknown, field: Field, isContainer: boolean): Data {
  const data = dataOf(node);
  const condition = textOf(data.display_on)?.trim();
  const isLines = asText(own(node, 'element')).toLowerCase() === 'row' && field.type === 'column';
  const extras = customKind(field.type ?? '')
    ? Object.fromEntries(Object.entries(data).filter(([key]) => !builtInTypes.members.has(key)))
    : {};
  return withKeys(
    { ...extras, ...field },
    {
      origin: undefined,
      fault: undefined,
      visibleWhen: condition ? fromDisplayOn(condition) : undefined,
      ...(isContainer && { fields: [] }),
      ...(isLines && { type: 'row', weights: field.fields?.[0]?.weights }),
      ...(field.type === 'text' && { format: [...FORMATS].find(([, format]) => format === data.format)?.[0] }),
      ...(field.type === 'link' && { text: field.label, label: undefined }),
      ...(field.type === 'list' && !field.valueFormat && { itemLabel: textOf(data.options) }),
      ...(field.column && {
        inListView: isOn(data.in_list_view) || undefined,
        searchable: isOn(data.searchable) || undefined,
      }),
    },
  );
}

/** The items follow the nodes, and not the fields, as one node may be drawn as several. */
function toItem(node: unknown, at: string, fields: Map<string, Field>): Item {
  const field = fields.get(at) ?? { type: 'column', hidden: true };
  const elements = own(node, 'elements');
  const isContainer = isRecord(node) && (kindNamed(field.type!) ?? customKind(field.type!)) === 'container';
  const members = membersOf(node, field, isContainer);
  const children =
    isList(elements) && field.type !== 'radio'
      ? elements.map((inner, index) => toItem(inner, `${at}/elements/${index}`, fields))
      : [];
  const item: Item = {
    id: newId(),
    role: 'field',
    members,
    children,
    isSealed: !isContainer,
    source: { node, members },
  };
  written.set(item, node);
  return item;
}

function toNode(item: Item): unknown {
  if (written.has(item)) return written.get(item);
  const node = nodeOf(item);
  const { members } = sourceOf(item);
  const changes = changesTo(item, node, members);
  const isRadio = typeOf(item) === 'radio';
  // Edited options take the place of the nodes that a radio group had them in.
  const elements = isRadio
    ? 'options' in changes
      ? undefined
      : node.elements
    : item.children.length || isList(node.elements)
      ? item.children.map(toNode)
      : node.elements;
  const result = isRecord(sourceOf(item).node)
    ? withKeys(node, { data: Object.keys(changes).length ? withKeys(dataOf(node), changes) : node.data, elements })
    : sourceOf(item).node;
  written.set(item, result);
  return result;
}

const readNodes = (metadata: unknown, context: unknown): Definition =>
  read(metadata, { context, report() {}, hasControl: (type) => !!customKind(type) });

/** A node for a new item, or for a copy, which must not share its original's identity. */
function newNode(item: Item, parent: Item): Data {
  const identity = Math.random().toString(36).slice(2, 11);
  const type = typeOf(item);
  const element =
    type === 'section' && typeOf(parent) === 'tabs'
      ? 'tab'
      : customKind(type) && !typeNamed(type)
        ? type
        : ELEMENTS.get(type);
  const isCopy = !!own(item.source, 'node');
  const base = isCopy
    ? (toNode({ ...item, children: [] }) as Data)
    : { node: identity, element, data: type === 'panel' ? { collapsible: 1 } : {} };
  const data = withKeys(dataOf(base), isCopy ? { key: undefined, id: undefined } : changesTo(item, base, {}));
  // Loopar's link to an entity is a select with one line.
  if (!isCopy && type === 'autocomplete') data.options ??= 'User';
  const holds = holdsFields(item) && !keysOf(item);
  return withKeys(base, {
    node: identity,
    key: undefined,
    data,
    ...(holds && { elements: item.children.map((child) => newNode(child, item)) }),
  });
}

/** Opens an entity, the server's wrapper around one, or a bare array of nodes, to be saved in the same shape. */
export function openLoopar(metadata: unknown, context: unknown): Design {
  const { nodes, at, name } = openEntity(metadata, '');
  const { fields, definitions } = readNodes(metadata, context);
  const origins = byOrigin(fields);
  const children = nodes.map((node, index) => toItem(node, `${at}/${index}`, origins));
  const root: Item = {
    id: newId(),
    role: 'form',
    members: withKeys({}, { name, lenient: true, definitions }),
    children,
  };

  function write(edited: Item): unknown {
    const tree = edited.children.map(toNode);
    if (isList(metadata)) return tree;
    const isWrapped = at.startsWith('/Entity');
    const entity = (isWrapped ? own(metadata, 'Entity') : metadata) as Data;
    const structure = equal(tree, nodes)
      ? entity.doc_structure
      : isList(entity.doc_structure)
        ? tree
        : JSON.stringify(tree);
    const saved = withKeys(entity, {
      doc_structure: structure,
      name: edited.members.name === name ? entity.name : edited.members.name,
    });
    return isWrapped ? { ...(metadata as Data), Entity: saved } : saved;
  }

  const dialect: Dialect = {
    name: 'loopar',
    write,
    hasType: (type) => ELEMENTS.has(type) || !!customKind(type),
    hasMember: (item, member) =>
      item.role === 'form'
        ? member === 'name' && !isList(metadata)
        : keysFor(item, nodeOf(item)).has(member) || isOwnMember(item, member),
    canSay: (expression) => toDisplayOn(expression) !== undefined,
    adopt(item, parent) {
      const node = newNode(item, parent);
      return { ...toItem(node, '/0', byOrigin(readNodes([node], context).fields)), isUnnamed: item.isUnnamed };
    },
  };
  return { root, dialect };
}
