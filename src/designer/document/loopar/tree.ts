/** The Loopar dialect: opens a Loopar form for the designer, and saves it in the shape in which it came. */
import { customKind } from '../../../controls/registry.js';
import { equal, isList, own, type Data } from '../../../definition/data.js';
import type { Reading } from '../../../formats/format.js';
import { openEntity } from '../../../formats/loopar/entity.js';
import { read } from '../../../formats/loopar/read.js';
import type { Design, DesignDialect } from '../dialect.js';
import { newId, withKeys, type Item } from '../item.js';
import { toDisplayOn } from './condition.js';
import { dataKeysFor, isRegisteredMember } from './members.js';
import { byOrigin, itemToNode, newNode, nodeToItem, sourceNodeOf } from './nodes.js';
import { ELEMENTS } from './vocabulary.js';

/** Opens an entity, the server's wrapper around one, or a bare array of nodes, to be saved in the same shape. */
export function openLoopar(metadata: unknown, reading: Reading): Design {
  const { nodes, at, name } = openEntity(metadata, '');
  const { fields, definitions } = read(metadata, reading);
  const origins = byOrigin(fields);
  const children = nodes.map((node, index) => nodeToItem(node, `${at}/${index}`, origins));
  const members = withKeys({}, { name, lenient: true, definitions });
  const root: Item = { id: newId(), role: 'form', members, children };

  /** A tree that came as JSON text is saved as text, and as the very same text while it is unchanged. */
  function structureOf(tree: unknown[], original: unknown): unknown {
    if (equal(tree, nodes)) return original;
    return isList(original) ? tree : JSON.stringify(tree);
  }

  function write(edited: Item): unknown {
    const tree = edited.children.map(itemToNode);
    if (isList(metadata)) return tree;
    const isWrapped = at.startsWith('/Entity');
    const entity = (isWrapped ? own(metadata, 'Entity') : metadata) as Data;
    const saved = withKeys(entity, {
      doc_structure: structureOf(tree, entity.doc_structure),
      name: edited.members.name === name ? entity.name : edited.members.name,
    });
    return isWrapped ? { ...(metadata as Data), Entity: saved } : saved;
  }

  function hasMember(item: Item, member: string): boolean {
    if (item.role === 'form') return member === 'name' && !isList(metadata);
    return dataKeysFor(item, sourceNodeOf(item)).has(member) || isRegisteredMember(item, member);
  }

  /** Writes the item as a node and reads that back, so that it keeps only what Loopar can store. */
  function adopt(item: Item, parent: Item): Item {
    const node = newNode(item, parent);
    const adopted = nodeToItem(node, '/0', byOrigin(read([node], reading).fields));
    return { ...adopted, isUnnamed: item.isUnnamed };
  }

  const dialect: DesignDialect = {
    name: 'loopar',
    write,
    hasType: (type) => ELEMENTS.has(type) || !!customKind(type),
    hasMember,
    canSay: (expression) => toDisplayOn(expression) !== undefined,
    adopt,
  };
  return { root, dialect };
}
