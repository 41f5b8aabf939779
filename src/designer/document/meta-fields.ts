/** The fields of the property panel, which is a form itself: the members that it offers for an item, by section. */
import { registrations } from '../../controls/registry.js';
import { holdsValue } from '../../definition/kinds.js';
import type { Field } from '../../definition/types.js';
import type { DesignEditor } from './editor.js';
import { descriptorOf, kindOf, typeOf, type Item } from './item.js';
import { fieldsForMember } from './member-fields.js';
import { designOf } from './type-designs.js';

/** A section of the panel. All but the first can be folded, and are named after the message of their heading. */
export type PanelSection = 'main' | 'sectionLogic' | 'sectionValidation' | 'sectionMore';

/** Marks the place of the fields that the host has declared for a control of its own. */
const REGISTERED = Symbol('registered fields');

type SectionMembers = Partial<Record<PanelSection, readonly (string | typeof REGISTERED)[]>>;

const APPEARANCE = ['tooltip', 'labelEdge', 'span', 'class'];
const STATES = ['readonly', 'disabled', 'hidden', 'keepWhenHidden'];
/** Offered only by a dialect that also says how answers are stored. */
const STORAGE = ['column', 'inListView', 'searchable'];

const only = (isOffered: boolean, ...members: string[]): string[] => (isOffered ? members : []);

function formMembers({ members }: Item): SectionMembers {
  return {
    main: ['title', 'description', 'actions'],
    sectionValidation: ['validateOn', 'rules', ...only(members.schema !== undefined, 'schemaOnly', 'schema')],
    sectionMore: ['name', 'layout', 'icon', 'class'],
  };
}

/** Of a container or content, which holds no value. */
function layoutMembers(item: Item): SectionMembers {
  const { main = [], logic = [], validation = [], more = [] } = designOf(item).panel;
  return {
    main: [...main, REGISTERED],
    sectionLogic: ['visibleWhen', ...only(kindOf(item) === 'container', 'disabledWhen'), ...logic],
    sectionValidation: validation,
    sectionMore: ['type', ...more, 'class', 'hidden'],
  };
}

/** Of a field that shows a value and takes no answer. */
function outputMembers(item: Item): SectionMembers {
  const { main = [], logic = [], validation = [], more = [] } = designOf(item).panel;
  return {
    main: ['label', 'name', ...main, REGISTERED, 'description'],
    sectionLogic: ['compute', 'visibleWhen', ...logic],
    sectionValidation: validation,
    sectionMore: [...more, ...APPEARANCE, 'hidden'],
  };
}

/** Of a field that takes an answer. The row of a list has no name, and its type stands in that place. */
function inputMembers(item: Item): SectionMembers {
  const { main = [], logic = [], validation = [], more = [] } = designOf(item).panel;
  const isRow = item.role === 'item';
  const identity = isRow ? ['type'] : only(!item.members.path, 'name');
  const compute = only(kindOf(item) !== 'structure', 'compute');
  return {
    main: ['label', ...identity, 'required', ...main, REGISTERED, 'description', 'default'],
    sectionLogic: ['visibleWhen', 'requiredWhen', 'disabledWhen', ...compute, ...logic],
    sectionValidation: [...validation, 'rules', 'message'],
    sectionMore: [...only(!isRow, 'type'), ...more, ...APPEARANCE, ...STATES, ...STORAGE],
  };
}

function membersOf(item: Item): SectionMembers {
  if (item.role === 'part') return {};
  if (item.role === 'branch') return { main: ['label'], sectionLogic: ['when'] };
  if (item.role === 'form') return formMembers(item);
  if (!holdsValue(kindOf(item) ?? 'other')) return layoutMembers(item);
  return descriptorOf(item)?.isOutput ? outputMembers(item) : inputMembers(item);
}

/** The member that a field of the panel edits; nothing for a container. */
export const memberOf = ({ name, path }: Field): string | undefined => (path ? String(path[0]) : name);

/** The panel's fields for an item, by section. A field of the host's takes the place of ours for the same member. */
export function metaFieldsOf(editor: DesignEditor, item: Item): [section: PanelSection, fields: Field[]][] {
  const { dialect } = editor.design.peek();
  const registered = registrations.value.get(typeOf(item))?.metaFields ?? [];
  const replaced = new Set(registered.map(memberOf));

  function fieldsOf(member: string | typeof REGISTERED): Field[] {
    if (member === REGISTERED) return registered;
    const isOffered = !replaced.has(member) && dialect.hasMember(item, member);
    return isOffered ? fieldsForMember(editor, item, member) : [];
  }

  return Object.entries(membersOf(item))
    .map(([section, members]): [PanelSection, Field[]] => [section as PanelSection, members.flatMap(fieldsOf)])
    .filter(([, fields]) => fields.length);
}
