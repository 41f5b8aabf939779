/** What the designer offers for a type whose `design.ts` is missing or silent. It all follows from the descriptor. */
import Puzzle from 'lucide/dist/esm/icons/puzzle.mjs';
import type { Data } from '../../definition/data.js';
import type { Kind } from '../../definition/kinds.js';
import { NUMBER_LIMITS, TEXT_LIMITS } from '../../definition/members.js';
import type { FieldType } from '../../model/field-type.js';
import { CHOICE, LINES, NUMBER, ROWS, TEXT } from './members.js';
import type { PaletteGroup, PanelMembers, StartWords, TypeDesign } from './type-design.js';

/** A design that leaves nothing open, except that a type may have no family. */
export type FullDesign = Required<Omit<TypeDesign, 'family'>> & Pick<TypeDesign, 'family'>;

/** The kinds whose answer is a simple value, in the order in which the panel lists their types. */
export const SIMPLE_KINDS: readonly Kind[] = ['text', 'number', 'toggle', 'choice', 'time'];

/** The place of a type that names none: after all that do. */
const LAST = Number.MAX_SAFE_INTEGER;

/** These hold other fields, which are edited on the canvas. */
const CHILD_MEMBERS = ['fields', 'item', 'branches'];
const LIMITS = { ...NUMBER_LIMITS, ...TEXT_LIMITS };
const SHARED_MEMBERS = { ...TEXT, ...LINES, ...NUMBER, ...CHOICE, ...ROWS };

/** Content that has none of these draws nothing. */
const VISIBLE_MEMBERS = ['text', 'label', 'compute', 'url', 'name'];

const showsText = ({ kind, members }: FieldType): boolean => kind === 'content' && 'text' in members;

function groupOf({ kind }: FieldType): PaletteGroup {
  if (kind === 'container') return 'layout';
  return kind === 'content' ? 'design' : 'form';
}

function startOf(type: FieldType, { label, numbered }: StartWords): Data {
  if (type.kind === 'container') return { label, fields: [] };
  if (type.kind === 'content') return showsText(type) ? { text: label } : { label };
  if (type.kind === 'choice' && !type.takesAnyText) return { options: numbered('option', 3) };
  return 'fields' in type.members ? { fields: [] } : {};
}

/** What is special to a type comes first, and what it shares with many others is folded away. */
function sectionOf(member: string): keyof PanelMembers {
  if (member in LIMITS) return 'validation';
  return member in SHARED_MEMBERS && member !== 'options' ? 'more' : 'main';
}

function panelOf(type: FieldType): PanelMembers {
  const members = Object.keys(type.members).filter((member) => !CHILD_MEMBERS.includes(member));
  const inSection = (section: keyof PanelMembers): string[] =>
    members.filter((member) => sectionOf(member) === section);
  // The panel gives a label to every field that holds a value, and to no other.
  const isLabelled = type.kind === 'container' || (type.kind === 'content' && !showsText(type));
  return {
    main: isLabelled ? ['label', ...inSection('main')] : inSection('main'),
    validation: inSection('validation'),
    more: inSection('more'),
  };
}

function isBlank(type: FieldType, members: Data): boolean {
  if (showsText(type)) return !VISIBLE_MEMBERS.some((member) => members[member]);
  return type.kind === 'container';
}

/** A type's design, with a default for all that it leaves out. */
export function withDefaults(type: FieldType, design: TypeDesign = {}): FullDesign {
  const textMember = showsText(type) ? 'text' : 'label';
  return {
    icon: Puzzle,
    palette: { group: groupOf(type), place: LAST },
    presets: {},
    start: (words) => startOf(type, words),
    panel: panelOf(type),
    controls: {},
    family: SIMPLE_KINDS.includes(type.kind) ? type.kind : undefined,
    familyPlace: LAST,
    hasDefault: type.kind !== 'structure' && !type.isSecret && !type.isOutput,
    defaultNeeds: [],
    conditionInput: 'text',
    editsInPlace: type.isBare ? false : textMember,
    hasLongText: false,
    hasMarkup: false,
    needsLabelForTitle: false,
    isBlank: (members) => isBlank(type, members),
    ...design,
  };
}
