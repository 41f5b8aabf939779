/** The field with which the property panel edits one member. */
import { registrations } from '../../controls/registry.js';
import { own } from '../../definition/data.js';
import * as is from '../../definition/member-checks.js';
import type { MemberCheck } from '../../definition/member-checks.js';
import { COMMON_MEMBERS, FORM_MEMBERS, LAYOUT_MEMBERS, RULE_MEMBERS, toMembers } from '../../definition/members.js';
import type { Field } from '../../definition/types.js';
import { holdsMany } from '../../field-types/built-in.js';
import { choiceWords, designerWords as words, memberWords } from '../../i18n/en/designer.js';
import { captionOfMember } from './captions.js';
import type { DesignEditor } from './editor.js';
import { descriptorOf, keysOf, kindOf, typeOf, withKeys, type Item } from './item.js';
import { designOf, relativesOf } from './type-designs.js';

/** The type of the panel's own control for conditions and expressions. */
export const EXPRESSION_TYPE = 'df-expression';

/** The checks of the members that belong to no one type. The two flags are Loopar's. */
const GENERAL_MEMBERS = new Map([
  ...FORM_MEMBERS,
  ...toMembers({ ...COMMON_MEMBERS, inListView: is.flag, searchable: is.flag }),
]);

/** The members that are whole numbers, each with the least that makes sense. */
const COUNTS = new Map(
  Object.entries({ span: 1, minLength: 1, maxLength: 1, rows: 1, maxSize: 1, columns: 1, decimals: 0 }),
);

const ROW_OPERATIONS = ['add', 'remove', 'move', 'duplicate'];
const ACTION_TYPES = ['submit', 'reset', 'button'];

/** What decides the shape and the look of an answer, and so of a default. */
const ANSWER_MEMBERS = [
  'type',
  'options',
  'multiple',
  'allowCustom',
  'format',
  'mask',
  'unmask',
  'currency',
  'numberFormat',
  'valueFormat',
  'checkedValue',
  'uncheckedValue',
  'compareBy',
  'props',
];

/** A member's label: from the catalogue, or else from its own name. */
export const labelOfMember = (editor: DesignEditor, member: string): string =>
  Object.hasOwn(memberWords, member) ? editor.t(memberWords[member]!) : captionOfMember(member);

/** The catalogue labels a set of words only if it knows them all: its `none`, for one, is about labels alone. */
function optionsFor(editor: DesignEditor, values: readonly string[]): Field['options'] {
  const areKnown = values.every((value) => Object.hasOwn(choiceWords, value));
  return values.map((value) => ({ value, label: areKnown ? editor.t(choiceWords[value]!) : captionOfMember(value) }));
}

const labelled = (editor: DesignEditor, member: string, control?: Field): Field => ({
  name: member,
  label: labelOfMember(editor, member),
  ...control,
});

/** The control that suits what a member's check accepts. What no simpler control can hold is edited as JSON. */
function controlForCheck(editor: DesignEditor, member: string, check: MemberCheck): Field {
  if (check.words) return { type: 'select', options: optionsFor(editor, check.words) };
  if (check === is.anything) return { type: 'json' };
  if (check.test(true)) return { type: 'checkbox' };
  if (check.test(1) && COUNTS.has(member)) return { type: 'integer', min: COUNTS.get(member) };
  if (check.test('text')) return {};
  return { type: check.test(1) ? 'number' : 'json' };
}

/** The control for a member that the item's descriptor declares. */
function controlForTypeMember(editor: DesignEditor, item: Item, member: string, check: MemberCheck): Field {
  switch (member) {
    case 'options':
      return { type: 'textarea', rows: 4, maxRows: 12, help: editor.t(words.optionsHelp) };
    case 'lock':
      return { type: 'checkboxes', options: optionsFor(editor, ROW_OPERATIONS) };
    case 'min':
    case 'max':
      return { type: kindOf(item) === 'time' ? typeOf(item) : 'number' };
    default:
      return controlForCheck(editor, member, check);
  }
}

function typeControl(editor: DesignEditor, item: Item): Field | undefined {
  const options = relativesOf(item).map((value) => ({ value, label: editor.typeName(value) }));
  return options.length ? { type: 'select', required: true, options } : undefined;
}

/** A default is edited with a control like the field's own. */
function defaultControl(item: Item): Field | undefined {
  const { hasDefault, defaultNeeds } = designOf(item);
  if (!kindOf(item) || !hasDefault) return undefined;
  // The options of a source are not at hand here, so one answer is typed as text, and several can't be given.
  if (item.members.source !== undefined) return holdsMany(item.members) ? undefined : {};
  const metaFields = registrations.peek().get(typeOf(item))?.metaFields ?? [];
  const needed = [...ANSWER_MEMBERS, ...defaultNeeds, ...metaFields.map(({ name = '' }) => name)];
  const members = Object.fromEntries(needed.map((member) => [member, own(item.members, member)]));
  return withKeys({}, { ...members, name: undefined, label: undefined });
}

function rulesControl(editor: DesignEditor): Field {
  return {
    type: 'list',
    itemLabel: editor.t(words.rule),
    lock: ['duplicate', 'move'],
    fields: [
      labelled(editor, 'assert', { type: EXPRESSION_TYPE }),
      labelled(editor, 'message'),
      labelled(editor, 'severity', controlForCheck(editor, 'severity', RULE_MEMBERS.get('severity')!)),
    ],
  };
}

function actionsControl(editor: DesignEditor): Field {
  const options = ACTION_TYPES.map((value) => ({ value, label: editor.t(choiceWords[`${value}Button`]!) }));
  const isOwnAction = '$this.type != "submit" && $this.type != "reset"';
  return {
    type: 'list',
    itemLabel: editor.t(words.action),
    lock: ['duplicate'],
    fields: [
      labelled(editor, 'type', { type: 'select', options }),
      labelled(editor, 'label'),
      labelled(editor, 'name', { visibleWhen: isOwnAction, keepWhenHidden: true }),
    ],
  };
}

/** The control for a member that any field, or the form, may have; nothing where this item has no use for it. */
function controlForGeneralMember(editor: DesignEditor, item: Item, member: string): Field | undefined {
  switch (member) {
    case 'type':
      return typeControl(editor, item);
    case 'name':
      return { spellcheck: false, autocomplete: 'off', help: keysOf(item) && editor.t(words.nameHelp) };
    case 'default':
      return defaultControl(item);
    case 'description':
      return { type: 'textarea', rows: 1, maxRows: 6, resize: 'none' };
    case 'icon':
      return { type: 'icon-picker' };
    case 'rules':
      return rulesControl(editor);
    case 'actions':
      return actionsControl(editor);
    case 'visibleWhen':
    case 'requiredWhen':
    case 'disabledWhen':
    case 'readonlyWhen':
    case 'when':
    case 'compute':
      return { type: EXPRESSION_TYPE };
    default:
      return controlForCheck(editor, member, GENERAL_MEMBERS.get(member) ?? is.text);
  }
}

function controlFor(editor: DesignEditor, item: Item, member: string): Field | undefined {
  const { members } = item;
  const designed = designOf(item).controls[member];
  if (designed) return designed({ members, t: (key) => editor.t(key), options: (all) => optionsFor(editor, all) });
  const check = descriptorOf(item)?.members[member];
  return check ? controlForTypeMember(editor, item, member, check) : controlForGeneralMember(editor, item, member);
}

/** A field for one key of a member that is an object. */
const inside = (editor: DesignEditor, member: string, key: string, control: Field): Field => ({
  path: [member, key],
  label: labelOfMember(editor, key),
  ...control,
});

function layoutFields(editor: DesignEditor, form: Item): Field[] {
  // As text, it gives a number for each width of the form.
  const isText = typeof own(form.members.layout, 'maxColumns') === 'string';
  return [
    inside(editor, 'layout', 'labelEdge', controlForCheck(editor, 'labelEdge', LAYOUT_MEMBERS.get('labelEdge')!)),
    inside(editor, 'layout', 'maxColumns', { type: isText ? 'text' : 'integer' }),
  ];
}

/** The fields that edit one member of an item: one as a rule, and none where the item has no use for the member. */
export function fieldsForMember(editor: DesignEditor, item: Item, member: string): Field[] {
  if (member === 'layout' && item.role === 'form') return layoutFields(editor, item);
  if (member === 'column') return [inside(editor, 'column', 'unique', { type: 'checkbox' })];
  const control = controlFor(editor, item, member);
  return control ? [labelled(editor, member, control)] : [];
}
